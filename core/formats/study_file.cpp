#include "core/formats/study_file.h"

#include <QRegularExpression>

namespace mesor {

void keepWithEveryStudy(StudyFile& file, const QStringList& warnings) {
    static const QRegularExpression quotation(R"(".*")", QRegularExpression::DotMatchesEverythingOption);
    for (QString warning : warnings) {
        if (file.studies.size() > 1) warning.replace(quotation, "\"…\"");
        for (Study& study : file.studies)
            study.origin.doubts.push_back(warning.toStdString());
    }
}

} // namespace mesor
