#include "core/measure/recognisers.h"

namespace mesor {

std::unique_ptr<Recogniser> makeRecogniser(Detector detector, double rateHz) {
    switch (detector) {
    case Detector::FourPoints: return makeFourPoints(rateHz);
    case Detector::Comparator: return makeComparator(rateHz);
    default: return makeWaveformScreen(rateHz);
    }
}

} // namespace mesor
