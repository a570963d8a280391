#include "core/interpretation/interpret.h"

#include "core/interpretation/rule.h"

namespace mesor {
namespace {

using namespace rules;

std::vector<Notice> applyRules(const std::vector<Rule>& table, const Case& subject) {
    std::vector<Notice> notices;
    for (const Rule& rule : table) {
        std::optional<Notice> notice = rule.check(subject);
        if (!notice) continue;
        notice->code = rule.code;
        if (notice->label.empty()) notice->label = Rules::tr(rule.label).toStdString();
        notices.push_back(std::move(*notice));
    }
    std::stable_partition(notices.begin(), notices.end(),
                          [](const Notice& notice) { return notice.urgent || notice.provisional; });
    return notices;
}

QString labelOf(const std::string& code) {
    for (const std::vector<Rule>* table : {&findingRules(), &cautionRules()})
        for (const Rule& rule : *table)
            if (code == rule.code) return Rules::tr(rule.label);
    return qs(code);
}

} // namespace

Case makeCase(Study study, Review review, Patient patient) {
    Case result{std::move(patient), std::move(study), std::move(review)};
    result.analysis = analyze(result.study, result.review, result.patient);
    result.findings = applyRules(findingRules(), result);
    result.cautions = applyRules(cautionRules(), result);
    return result;
}

QString labelsOfNotices(const std::vector<std::string>& codes) {
    QStringList labels;
    for (const std::string& code : codes)
        labels << labelOf(code);
    return labels.join("; ");
}

} // namespace mesor
