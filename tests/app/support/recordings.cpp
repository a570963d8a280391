#include "tests/app/support/recordings.h"

#include "core/simulate/arm.h"

namespace mesor::test {

void writeRecordings(const Folder& folder, int count) {
    QByteArray references = "file,systolic,diastolic,subject\n";
    for (int i = 0; i < count; ++i) {
        const Circulation truth{112.0 + 4 * i, 70.0 + 2 * i};
        const Signal cuff = simulateMeasurement({.truth = truth}, i).measurement.cuff;
        QByteArray text = "time_s,cuff_mmhg\n";
        for (std::size_t n = 0; n < cuff.samples.size(); n += 2)
            text += QByteArray::number(cuff.timeOf(n)) + ',' + QByteArray::number(cuff.samples[n]) + '\n';
        folder.write(QString("%1.csv").arg(i), text);
        references += QString("%1.csv,%2,%3,Simulated %4\n")
                          .arg(i)
                          .arg(truth.systolic - 9)
                          .arg(truth.diastolic - 9)
                          .arg(1 + i % 4)
                          .toUtf8();
    }
    folder.write("reference.csv", references);
}

} // namespace mesor::test
