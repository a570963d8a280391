#pragma once

// Settings and edits as JSON documents, for the records and the archive. Fields may be added, never renamed.

#include "core/study/patient.h"
#include "core/study/review.h"
#include "core/study/schedule.h"
#include "core/study/study.h"

#include <QJsonObject>

namespace mesor {

QJsonObject toJson(const Guideline& guideline);
QJsonObject toJson(const Band& band);
QJsonObject toJson(const Review& review);
QJsonObject toJson(const Patient& patient);
QJsonObject toJson(const Origin& origin);
QJsonObject toJson(const Schedule& schedule);
Schedule scheduleFrom(const QJsonObject& json);
QJsonObject toJson(const AlertLevels& levels);
QJsonArray toJson(const std::vector<DailySpan>& spans);

Guideline guidelineFrom(const QJsonObject& json);
Band bandFrom(const QJsonObject& json);
Patient patientFrom(const QJsonObject& json);
Review reviewFrom(const QJsonObject& json);
Origin originFrom(const QJsonObject& json);
AlertLevels alertLevelsFrom(const QJsonObject& json);
std::vector<DailySpan> dailySpansFrom(const QJsonArray& json);

QString documentText(const QJsonObject& json);
/// Refuses text that is not a JSON object.
QJsonObject parseDocument(const QString& text);

} // namespace mesor
