#include "app/usecases/importing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/home_diaries.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/patient_changes.h"
#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "core/exchange/gdt.h"
#include "core/exchange/hl7.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/formats/signals/measurement_file.h"
#include "core/formats/workbook/workbook.h"
#include "core/import/other_sheets.h"
#include "core/import/study_readers.h"
#include "core/interpretation/interpret.h"
#include "core/storage/documents.h"
#include "core/study/corrections.h"
#include "core/wording/local_formats.h"
#include "db/edits.h"
#include "db/fittings.h"
#include "db/library.h"
#include "db/orders.h"
#include "db/patients.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <set>

namespace mesor::app {
namespace {

// A recording belongs to a fitting if it begins about then. The margins are ours.
constexpr Seconds earliestBeforeFitting = 2 * oneHour, latestAfterFitting = 12 * oneHour;

Imported findStoredCopy(db::Database& records, const Study& study, db::Id patientId) {
    Imported result;
    for (const db::StudyAndOwner& copy : db::findStudiesWithSameReadings(records, study)) {
        if (copy.patientId == patientId) return {copy.studyId, true};
        result.copyUnderAnotherPatient = copy.studyId;
    }
    return result;
}

std::vector<Comment> commentsThatItLacks(db::Database& records, db::Id id, const Study& study, const Review& inFile) {
    std::vector<Comment> sent = inFile.comments;
    // The file's comments are on its own corrected clock, and its readings on the monitor's.
    for (Comment& comment : sent)
        if (comment.time) *comment.time -= inFile.clock.total();
    for (const Reading& reading : study.readings)
        if (!reading.comment.empty()) sent.push_back({reading.time.wall, reading.comment});
    if (sent.empty()) return {};
    const Review review = db::loadReview(records, id).review;
    std::set<std::pair<std::optional<long>, std::string>> known;
    const auto isNew = [&](std::optional<WallTime> time, const std::string& text) {
        return known.emplace(time ? std::optional(time->time_since_epoch() / oneMinute) : std::nullopt, text).second;
    };
    for (const Comment& comment : review.comments)
        isNew(comment.time, comment.text);
    const Study stored = db::loadStudy(records, id).study;
    for (const Reading& reading : stored.readings)
        isNew(reading.time.wall + review.clock.total(), reading.comment);
    std::vector<Comment> lacking;
    for (Comment& comment : sent) {
        if (comment.time) *comment.time += review.clock.total();
        if (isNew(comment.time, comment.text)) lacking.push_back(comment);
    }
    return lacking;
}

// A monitor that Mesor did not set up carries no token, so its recording is matched to the fitting by the time.
std::optional<Fitting> fittingOfOtherMonitor(db::Database& records, db::Id patient, WallTime start) {
    for (const Fitting& fitting :
         db::fittingsWhere(records, "f.patient_id = ? AND f.worn = 1 AND f.unit_serial = ''", {patient}))
        if (isPlaceholderDate(start) ||
            WallSpan{fitting.start - earliestBeforeFitting, fitting.start + latestAfterFitting}.contains(start))
            return fitting;
    return std::nullopt;
}

class Importer {
public:
    Importer(Desk& desk, const IncomingFile& file)
        : m_desk(desk), m_records(desk.records()), m_file(file), m_fresh{.settings = settingsForNewStudies(desk)} {}

    // Every study is looked for in the records before any is stored. Otherwise two studies of this file with the same
    // readings would be taken for one.
    std::vector<Imported> run(const QStringList& codes, bool holdsOthers) {
        const StudyFile& content = m_file.content;
        std::vector<std::pair<int, Patient>> pending;
        std::vector<Imported> results;
        for (int i = 0; i < std::ssize(content.studies); ++i) {
            if (codes.value(i).isEmpty()) continue;
            const Recipient recipient = recipientOf(m_desk, codes[i], content.patientOf(i));
            Imported& result = results.emplace_back(findStoredCopy(m_records, content.studies[i], recipient.stored.id));
            result.patient = recipient.stored;
            result.patientIsNew = recipient.isNew;
            result.identityDiffers = differsFromRecord(recipient.sent, recipient.stored.patient);
            pending.emplace_back(i, recipient.sent);
        }
        // A file is kept whole only if everyone in it gets a new study from it. Erasing finds a person's files through
        // their studies, and would otherwise miss this one.
        std::set<db::Id> owners;
        for (const Imported& result : results)
            if (!result.alreadyStored) owners.insert(result.patient.id);
        m_keepWhole =
            !holdsOthers && results.size() == content.studies.size() &&
            std::ranges::all_of(results, [&](const Imported& each) { return owners.contains(each.patient.id); });
        findStudiesOfTheSameHours(pending, results);
        std::vector<std::optional<Overlap>> overlaps;
        for (std::size_t i = 0; i < results.size(); ++i) {
            const bool mayExtend =
                !results[i].alreadyStored && !results[i].patientIsNew && !results[i].identityDiffers && !content.review;
            overlaps.push_back(
                mayExtend ? overlapWithDiary(m_records, results[i].patient.id, content.studies[pending[i].first])
                          : std::nullopt);
            if (overlaps.back() && results.size() > 1) m_keepWhole = false;
        }
        for (std::size_t i = 0; i < results.size(); ++i)
            take(results[i], pending[i].first, pending[i].second, overlaps[i].has_value());
        return results;
    }

private:
    // One person seldom wears two monitors at once.
    void findStudiesOfTheSameHours(const std::vector<std::pair<int, Patient>>& pending,
                                   const std::vector<Imported>& results) {
        std::multimap<std::pair<db::Id, WallTime>, int> byStart;
        for (std::size_t i = 0; i < results.size(); ++i)
            if (const auto& readings = m_file.content.studies[pending[i].first].readings;
                !isPlaceholderDate(readings.front().time.wall) &&
                readings.back().time.wall - readings.front().time.wall < 4 * oneDay)
                byStart.emplace(std::pair(results[i].patient.id, readings.front().time.wall), pending[i].first);
        for (auto one = byStart.begin(); one != byStart.end() && std::next(one) != byStart.end(); ++one)
            if (const auto& [start, position] = *std::next(one);
                start.first == one->first.first &&
                start.second + 2 * oneHour < m_file.content.studies[one->second].readings.back().time.wall)
                m_ofTheSameHours.insert({&m_file.content.studies[one->second], &m_file.content.studies[position]});
    }

    void take(Imported& result, int position, const Patient& sent, bool overlaps) {
        const Study& study = m_file.content.studies[position];
        const Review inFile = m_file.content.reviewOf(position, m_fresh);
        // It is looked for again, since an earlier study of this file may have extended the diary meanwhile.
        if (overlaps) {
            const Overlap overlap = overlapWithDiary(m_records, result.patient.id, study).value();
            result.readingsAdded = overlap.extended.added;
            result.alreadyStored = overlap.extended.added == 0;
            result.studyId =
                result.alreadyStored ? overlap.diary : extendStoredDiary(m_desk, overlap, inFile, sourceOf(study));
        } else if (!result.alreadyStored) {
            result.sameHoursAsAnother = m_ofTheSameHours.contains(&study);
            add(result, study, inFile, sent);
            return;
        }
        result.newComments = commentsThatItLacks(m_records, result.studyId, study, inFile);
    }

    void add(Imported& result, Study study, Review review, const Patient& sent) {
        const db::StoredPatient& owner = result.patient;
        study.origin = withPatientNamedInFile(study.origin, sent);
        if (result.sameHoursAsAnother)
            study.origin.questions.push_back(
                {QCoreApplication::translate(
                     "Importing",
                     "Another study of the same hours came in this file, and went to this patient too. Check whose each is.")
                     .toStdString()});
        std::optional<Order> order;
        // An archive keeps the band, the limits and the notes that it was reviewed with.
        if (!m_file.content.review) {
            std::optional<Fitting> fitting = m_file.fitting;
            if (!fitting && !result.patientIsNew && study.origin.lateSignals == LateSignals::None)
                fitting = fittingOfOtherMonitor(m_records, owner.id, startOf(study, review));
            if (fitting) {
                db::endFitting(m_records, fitting->token, false);
                review = withNotesOfFitting(review, fitting->notes);
            }
            if (!result.patientIsNew)
                order = orderForStudy(m_records, owner.id, fitting ? fitting->token : std::string(), study, review);
            if (order) review = withOrder(m_desk, review, *order);
            review = withMatchingBand(m_records, review, study, owner.patient);
        }
        review.identityConfirmed = false;
        std::optional<Guideline>& limits = review.settings.archiveLimits;
        if (!limits) limits = sent.ownLimits;
        if (limits == owner.patient.ownLimits) limits.reset();
        result.limitsKeptWithStudy = limits.has_value();

        const db::Source source = sourceOf(study);
        if (!m_sourceId || !m_keepWhole) m_sourceId = db::storeSource(m_records, source.content);
        result.studyId = db::addStudy(m_records, owner.id, *m_sourceId, source.name, study, m_desk.now());
        if (order) db::setStudyOfOrder(m_records, order->id, result.studyId);
        if (!result.patientIsNew) db::setStudyOfRequests(m_records, owner.id, result.studyId);
        db::addFirstReview(m_records, result.studyId, review,
                           {m_desk.now(), m_desk.actor(), QCoreApplication::translate("Importing", "Import")});
        const wording::PlainFormats plain;
        const OpenedStudy opened{.id = result.studyId,
                                 .subject = makeCase(std::move(study), std::move(review), owner.patient)};
        db::storeResult(m_records, opened.id, opened.subject);
        storeListing(m_records, opened);
        m_desk.audit("imported", {owner.id, opened.id});
    }

    [[nodiscard]] db::Source sourceOf(const Study& study) const {
        return m_keepWhole ? m_file.source : studyAloneFrom(study, m_file.source.content);
    }

    Desk& m_desk;
    db::Database& m_records;
    const IncomingFile& m_file;
    Review m_fresh;
    std::set<const Study*> m_ofTheSameHours;
    bool m_keepWhole = false;
    std::optional<db::Id> m_sourceId;
};

QString columnsKey(const QStringList& headings) {
    return "columns." + QString::fromLatin1(sha256(headings.join('\n').toUtf8()).left(16).toHex());
}

} // namespace

IncomingFile readIncoming(const QString& path, const ReadOptions& options, const Progress& progress) {
    IncomingFile file{.source = {QFileInfo(path).fileName(), readFileOfStudies(path, progress)}};
    file.content = readStudyFile(file.source.content, file.source.name, options, progress);
    return file;
}

FileKind kindOfFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return FileKind::Studies;
    // A workbook must be read whole to be recognised. For other files the start is enough.
    const QByteArray start =
        file.read(workbook::isWorkbook(file.peek(8)) && file.size() <= mostFileBytes ? mostFileBytes : 4096);
    return isGdt(start)               ? FileKind::PracticeRequest
           : isHl7(start)             ? FileKind::Orders
           : isMeasurementFile(start) ? FileKind::Measurement
                                      : FileKind::Studies;
}

std::map<QString, QString> rememberedColumns(Desk& desk, const QStringList& headings) {
    std::map<QString, QString> columns;
    const QString stored = db::setting(desk.records(), columnsKey(headings));
    const QJsonObject json = stored.isEmpty() ? QJsonObject() : parseDocument(stored);
    for (const QString& heading : json.keys())
        columns[heading] = json[heading].toString();
    return columns;
}

void rememberColumns(Desk& desk, const QStringList& headings, const std::map<QString, QString>& columns) {
    desk.require(Permission::EnterNotes);
    QJsonObject json;
    for (const auto& [heading, role] : columns)
        json[heading] = role;
    db::setSetting(desk.records(), columnsKey(headings), documentText(json));
}

std::vector<Imported> importStudies(Desk& desk, const IncomingFile& file, const QStringList& patientCodes) {
    const bool holdsOthers = hasOtherSheets(file.source.content);
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    std::vector<Imported> results = Importer(desk, file).run(patientCodes, holdsOthers);
    transaction.commit();
    return results;
}

void addComments(Desk& desk, db::Id study, const std::vector<Comment>& comments, const QString& action) {
    db::Transaction transaction(desk.records());
    auto [revision, review] = db::loadReview(desk.records(), study);
    for (const Comment& comment : comments)
        review.comments.insert(std::ranges::upper_bound(review.comments, comment.time, {}, &Comment::time), comment);
    saveReview(desk, study, revision, review, action);
    transaction.commit();
}

QStringList otherOwners(Desk& desk, const IncomingFile& file, const QStringList& patientCodes) {
    db::Database& records = desk.records();
    desk.require(Permission::ViewPatients);
    QStringList owners;
    for (int i = 0; i < std::ssize(file.content.studies); ++i) {
        if (patientCodes.value(i).isEmpty()) continue;
        const auto patient = db::findPatient(records, patientCodes[i].trimmed().toStdString());
        if (const auto copy =
                findStoredCopy(records, file.content.studies[i], patient ? patient->id : 0).copyUnderAnotherPatient)
            owners << qs(db::loadPatient(records, db::loadStudy(records, *copy).patientId).patient.code);
    }
    owners.removeDuplicates();
    return owners;
}

} // namespace mesor::app
