#include "core/rhythm/regression.h"

#include "core/rhythm/distributions.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace mesor {
namespace {

constexpr int mostTerms = 2 * mostHarmonics + 1;
using Terms = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, mostTerms, 1>;
using Square = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostTerms, mostTerms>;

// Normal equations are accurate enough here: with no long gap, the terms are far from collinear.
class Design {
public:
    Design(const std::vector<double>& hours, int harmonics) : m_size(2 * harmonics + 1) {
        Square normal = Square::Zero(m_size, m_size);
        m_rows.reserve(hours.size());
        for (const double hour : hours) {
            Terms row(m_size);
            row[0] = 1;
            row[1] = std::cos(std::numbers::pi * hour / 12);
            row[2] = std::sin(std::numbers::pi * hour / 12);
            for (Eigen::Index i = 3; i < m_size; i += 2) {
                row[i] = row[i - 2] * row[1] - row[i - 1] * row[2];
                row[i + 1] = row[i - 1] * row[1] + row[i - 2] * row[2];
            }
            normal += row.lazyProduct(row.transpose());
            m_rows.push_back(row);
        }
        m_solver.compute(normal);
    }

    [[nodiscard]] Terms solve(const std::vector<double>& values) const {
        Terms moments = Terms::Zero(m_size);
        for (std::size_t i = 0; i < values.size(); ++i)
            moments += m_rows[i] * values[i];
        return m_solver.solve(moments);
    }

    [[nodiscard]] double predict(std::size_t row, const Terms& beta) const { return m_rows[row].dot(beta); }

    /// The variance of a weighted sum of the coefficients, for residuals of unit variance.
    [[nodiscard]] double variance(Eigen::Index first, double weight, double nextWeight = 0) const {
        Terms weights = Terms::Zero(m_size);
        weights[first] = weight;
        weights[first + 1] = nextWeight;
        return weights.dot(m_solver.solve(weights));
    }

private:
    Eigen::Index m_size;
    std::vector<Terms> m_rows;
    Eigen::LDLT<Square> m_solver;
};

Curve curveOf(const Terms& beta) {
    Curve curve{.mesor = beta[0]};
    for (Eigen::Index i = 1; i < beta.size(); i += 2)
        curve.harmonics.push_back({beta[i], beta[i + 1]});
    return curve;
}

// `scale` is Student's t times the residual SD.
HarmonicConfidence confidenceOf(const Design& design, const Harmonic& harmonic, int k, double scale) {
    const double cosine = std::cos(harmonic.phaseRad()), sine = std::sin(harmonic.phaseRad());
    const double amplitude = harmonic.amplitude();
    const double along = scale * std::sqrt(design.variance(2 * k - 1, cosine, sine));
    const double across = scale * std::sqrt(design.variance(2 * k - 1, -sine, cosine));
    HarmonicConfidence result{.amplitude = {std::max(0.0, amplitude - along), amplitude + along}};
    if (amplitude > std::max({along, across, 1e-9})) {
        const double hours = across / amplitude * 12 / (std::numbers::pi * k);
        result.peakHour = Confidence{harmonic.peakHour(k) - hours, harmonic.peakHour(k) + hours};
    }
    return result;
}

double longestGapOfSorted(const std::vector<double>& hours) {
    if (hours.empty()) return 24;
    double gap = hours.front() + 24 - hours.back();
    for (std::size_t i = 1; i < hours.size(); ++i)
        gap = std::max(gap, hours[i] - hours[i - 1]);
    // To the millisecond, so that exactly eight hours is not made longer by rounding.
    return std::round(gap * 3.6e6) / 3.6e6;
}

} // namespace

double longestClockGap(std::vector<double> hours) {
    std::sort(hours.begin(), hours.end());
    return longestGapOfSorted(hours);
}

std::optional<FitObstacle> fitObstacle(std::vector<double> hours, int harmonics) {
    std::sort(hours.begin(), hours.end());
    hours.erase(std::unique(hours.begin(), hours.end()), hours.end());
    if (harmonics < 1 || harmonics > mostHarmonics || std::ssize(hours) < 2 * harmonics + 2)
        return FitObstacle::TooFewTimes;
    if (longestGapOfSorted(hours) > longestGapHours) return FitObstacle::LongGap;
    return std::nullopt;
}

std::vector<Curve> fitCurves(const std::vector<double>& hours, const std::vector<std::vector<double>>& series,
                             int harmonics) {
    std::vector<Curve> curves;
    if (fitObstacle(hours, harmonics)) return curves;
    const Design design(hours, harmonics);
    curves.reserve(series.size());
    for (const std::vector<double>& values : series)
        curves.push_back(curveOf(design.solve(values)));
    return curves;
}

std::optional<Regression> fitRegression(const std::vector<double>& hours, const std::vector<double>& values,
                                        int harmonics) {
    if (fitObstacle(hours, harmonics)) return std::nullopt;
    const Design design(hours, harmonics);
    const Terms beta = design.solve(values);
    Regression fit{.curve = curveOf(beta), .n = static_cast<int>(values.size())};

    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / fit.n;
    double total = 0, residual = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        total += std::pow(values[i] - mean, 2);
        residual += std::pow(values[i] - design.predict(i, beta), 2);
    }
    const int freedom = fit.n - 2 * harmonics - 1;
    if (total > 1e-12) {
        fit.rSquared = std::clamp(1 - residual / total, 0.0, 1.0);
        fit.pNoRhythm = pOfRSquared(*fit.rSquared, 2 * harmonics, freedom);
    }
    const double scale = studentT95(freedom) * std::sqrt(residual / freedom);
    const double mesorMargin = scale * std::sqrt(design.variance(0, 1));
    fit.mesorConfidence = {fit.curve.mesor - mesorMargin, fit.curve.mesor + mesorMargin};
    for (int k = 1; k <= harmonics; ++k)
        fit.confidence.push_back(confidenceOf(design, fit.curve.harmonics[k - 1], k, scale));
    return fit;
}

} // namespace mesor
