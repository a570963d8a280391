#include "core/study/central.h"

namespace mesor {

std::optional<CentralSummary> summarizeCentral(const Study& received, const std::vector<Screened>& readings) {
    if (received.origin.central.empty()) return std::nullopt;
    CentralSummary summary{std::vector<CentralFigures>(readings.size())};
    for (std::size_t i = 0; i < readings.size(); ++i)
        if (const auto found = received.origin.central.find(received.readings[i].time.wall);
            found != received.origin.central.end() && received.readings[i].values.systolic)
            summary.readings[i] = found->second;
    const auto meansOver = [&](std::optional<Period> period) {
        CentralFigures means;
        for (const auto figure : centralFigures) {
            double sum = 0;
            int count = 0;
            for (std::size_t i = 0; i < readings.size(); ++i)
                if (const std::optional<double> value = summary.readings[i].*figure;
                    value && readings[i].valid() && period.value_or(readings[i].period) == readings[i].period) {
                    sum += *value;
                    ++count;
                }
            if (count > 0) means.*figure = sum / count;
        }
        return means;
    };
    summary.all = meansOver(std::nullopt);
    summary.awake = meansOver(Period::Awake);
    summary.asleep = meansOver(Period::Asleep);
    return summary;
}

} // namespace mesor
