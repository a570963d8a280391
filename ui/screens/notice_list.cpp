#include "ui/screens/notice_list.h"

#include "core/study/corrections.h"
#include "core/wording/at_a_glance.h"
#include "core/wording/labels.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/plain.h"

namespace mesor::ui {
namespace {

// A notice of what Mesor needs to know to find this patient's limits, if a person can supply it.
std::optional<Notice> missingDetails(const Case& subject) {
    using enum WhyNoLimits;
    const std::optional<WhyNoLimits> why = subject.analysis.whyNoLimits;
    if (!why || why == DateNeeded) return std::nullopt;
    QString text = wording::explain(*why, subject.patient.sex);
    if (why != BornAfterStudy && why != SexAndHeightNeeded && why != SexNeeded && why != HeightNeeded)
        text += ' ' + NoticeList::tr("A doctor can set limits for the patient, or give a verdict below.");
    return Notice{
        .label = NoticeList::tr("no limits").toStdString(), .text = text.toStdString(), .remedy = Remedy::EnterDetails};
}

} // namespace

NoticeList::NoticeList(Which which) : m_which(which) {
    setLayout(column({}));
    layout()->setContentsMargins({});
}

void NoticeList::addRemedies(QLayout* links, const Notice& notice) {
    const Remedy remedy = *notice.remedy;
    const auto request = [&](const char* name, const QString& text, Remedy wanted) {
        links->addWidget(linkButton(name, text, this, [this, wanted] { emit remedyRequested(wanted); }));
    };
    const auto change = [&](const char* name, const QString& text, const QString& action,
                            const std::function<void(Review&)>& how) {
        links->addWidget(linkButton(name, text, this, [this, action, how] { edit(action, how); }));
    };
    switch (remedy) {
    case Remedy::UseLikelySleep:
        if (!subject().review.settings.narrowWindows)
            change("useLikelySleep", tr("Use %1").arg(wording::dailySpan(*notice.likelySleep)),
                   tr("Use the likely sleep times"), [likely = *notice.likelySleep](Review& review) {
                       setDailySleep(review, {likely}, SleepRemark::EstimatedFromReadings);
                   });
        request("enterDiary", tr("Enter the diary…"), Remedy::EnterDiary);
        return;
    case Remedy::EnterDiary: request("enterDiary", tr("Enter the diary…"), remedy); return;
    case Remedy::EnterDetails: request("enterDetails", tr("Patient's details…"), remedy); return;
    case Remedy::SetDate: request("remedyDate", tr("Set the date…"), remedy); return;
    case Remedy::ShiftClock:
        request("remedyClock", tr("Shift the clock…"), remedy);
        change("timesAreRight", tr("The times are right"), tr("Confirm the times"),
               [](Review& review) { setClockShift(review, Seconds{0}); });
        return;
    case Remedy::CheckIdentity: request("checkIdentity", tr("Compare the details…"), remedy); return;
    case Remedy::FetchSignals: request("fetchSignals", tr("Show the unit's progress"), remedy); return;
    case Remedy::SettleLimits:
        if (mayJudge()) request("settleLimits", tr("Choose the limits…"), remedy);
        return;
    case Remedy::ReplaySignals:
        if (mayJudge()) request("replaySignals", tr("Replay the signals"), remedy);
        return;
    case Remedy::ChooseSpan:
        if (mayJudge()) request("remedySpan", tr("Choose the span…"), remedy);
        return;
    case Remedy::ChooseValues:
        if (mayJudge()) request("remedyValues", tr("Choose whose values count…"), remedy);
        return;
    }
}

QLayout* NoticeList::entry(const Notice& notice, const Badge& badge) {
    QBoxLayout* head = row({new Chip(badge), stretch});
    if (!notice.readings.empty()) {
        LinkButton* show = linkButton("showReadings", tr("Show"), this,
                                      [this, numbers = notice.readings] { emit readingsChosen(numbers); });
        show->setAccessibleName(tr("Show the readings behind: %1").arg(qs(notice.label)));
        head->addWidget(show);
    }
    QBoxLayout* block = column({head, named(new PlainLabel(qs(notice.text)), "noticeText")->wrapping()});
    block->setSpacing(3);
    if (!notice.remedy) return block;
    auto* links = new FlowLayout(gap, 0);
    addRemedies(links, notice);
    block->addLayout(links);
    return block;
}

void NoticeList::refresh() {
    const bool pressing = m_which == Which::Pressing;
    const std::vector<Notice> findings = pressing ? subject().findings : std::vector<Notice>();
    std::vector<Notice> cautions = subject().cautions;
    std::erase_if(cautions, [&](const Notice& caution) {
        return (caution.provisional || wording::doubtsWhoseStudy(caution)) != pressing;
    });
    if (const std::optional<Notice> lack = missingDetails(subject()); lack && pressing)
        cautions.insert(cautions.begin(), *lack);
    setHidden(!pressing && cautions.empty());
    QString made = QString::number(mayJudge()) + QString::number(subject().mesor01Conclusion.has_value());
    for (const std::vector<Notice>* notices : {&findings, &std::as_const(cautions)})
        for (const Notice& notice : *notices)
            made += qs(notice.text) +
                    QString::number(qHashRange(notice.readings.begin(), notice.readings.end(), notice.provisional));
    if (std::exchange(m_shown, made) == made) return;

    QBoxLayout* list = spaced(6, column({}));
    const auto words = [](const Notice& notice) { return wording::capitalized(qs(notice.label)).toStdString(); };
    if (pressing && (!findings.empty() || cautions.empty())) list->addWidget(sectionTitle(tr("Findings")));
    for (const Notice& finding : findings)
        list->addLayout(entry(finding, {wording::toneOfFinding(finding), words(finding)}));
    if (!cautions.empty()) list->addWidget(sectionTitle(pressing ? tr("To settle") : tr("Cautions")));
    for (const Notice& caution : cautions)
        list->addLayout(entry(caution, {pressing ? Tone::Doubt : Tone::Neutral, words(caution)}));
    if (pressing && findings.empty() && cautions.empty())
        list->addWidget((new PlainLabel(subject().mesor01Conclusion
                                            ? tr("This report was signed before Mesor had findings and cautions.")
                                            : tr("None besides the verdict."),
                                        Ink::Muted))
                            ->wrapping());
    // The old content is deleted later, because it may hold the link whose click is still being handled.
    if (m_content) {
        m_content->hide();
        m_content->deleteLater();
    }
    m_content = widgetHolding(list);
    layout()->addWidget(m_content);
    m_content->show();
}

} // namespace mesor::ui
