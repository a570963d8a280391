#include "core/rhythm/distributions.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>

namespace mesor {
namespace {

using DoublePrecision = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

} // namespace

double studentT95(int degreesOfFreedom) {
    return quantile(boost::math::students_t_distribution<double, DoublePrecision>(degreesOfFreedom), 0.975);
}

double normalShareBelow(double z) {
    return boost::math::cdf(boost::math::normal(), z);
}

double normalQuantile(double share) {
    return boost::math::quantile(boost::math::normal(), share);
}

double pOfRSquared(double rSquared, int terms, int residualDegreesOfFreedom) {
    return boost::math::ibetac(terms / 2.0, residualDegreesOfFreedom / 2.0, rSquared, DoublePrecision());
}

} // namespace mesor
