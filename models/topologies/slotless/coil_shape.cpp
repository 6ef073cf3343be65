#include "models/topologies/slotless/coil_shape.hpp"

#include <algorithm>

#include <boost/math/special_functions/sinc.hpp>

#include "core/constants.hpp"

namespace fluxfront {

using boost::math::sinc_pi;

CoilShape::CoilShape(std::string_view type, double opening) : spread(2 * pi / 3), toroidal(type == "toroidal") {
    if (type == "faulhaber") {
        outline = {{-0.5, 0}, {0.5, pi}};
    } else if (type == "rhombic") {
        outline = {{-0.5, 0}, {0, pi}, {0.5, 0}};
    } else if (type == "diamond") {
        outline = {{-0.5, 0}, {-0.25, pi / 2}, {0.25, pi / 2}, {0.5, 0}};
    } else {
        const double half_span = toroidal ? pi / 2 : pi / 6 + opening / 4;
        outline = {{-0.5, half_span}, {0.5, half_span}};
        spread = toroidal ? pi / 3 : pi / 3 - opening / 2;
    }
}

double CoilShape::wound_share() const {
    return std::min(1.0, 3 * spread / pi);
}

std::complex<double> CoilShape::factor(int harmonic, double axial) const {
    std::complex<double> sum;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        const Corner& from = outline[i - 1];
        const Corner& to = outline[i];
        for (const int way : {-1, 1}) {  // the two halves of the sine
            const double first = way * harmonic * from.half_span - axial * from.place;
            const double last = way * harmonic * to.half_span - axial * to.place;
            sum +=
                way * (to.place - from.place) * sinc_pi((last - first) / 2) * std::polar(0.5, (first + last - pi) / 2);
        }
    }
    return sinc_pi(harmonic * spread / 2) * sum;
}

double CoilShape::peak_factor() const {
    const double widest = std::ranges::max(outline, {}, &Corner::half_span).half_span;
    return sinc_pi(spread / 2) * std::sin(std::min(pi / 2, widest));
}

double CoilShape::stretch(double aspect) const {
    double sum = 0;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        sum += std::hypot(outline[i].place - outline[i - 1].place,
                          aspect * (outline[i].half_span - outline[i - 1].half_span));
    }
    return sum;
}

}  // namespace fluxfront
