#include "core/materials/magnet_pieces.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

/// A level line cuts off the triangle's highest or its lowest corner.
double share_of_piece_over(std::array<double, 3> corners, double field) {
    std::ranges::sort(corners);
    const auto [low, middle, high] = corners;
    if (field >= high || field <= low) {
        return field >= high ? 0 : 1;
    }
    return field >= middle ? square(high - field) / ((high - low) * (high - middle))
                           : 1 - square(field - low) / ((high - low) * (middle - low));
}

}  // namespace

double share_over(const std::vector<MagnetPiece>& pieces, double field) {
    double over = 0;
    double volume = 0;
    for (const MagnetPiece& piece : pieces) {
        over += piece.volume * share_of_piece_over(piece.reverse_fields, field);
        volume += piece.volume;
    }
    return over > 0 ? over / volume : 0;
}

double exceeded_by(const std::vector<MagnetPiece>& pieces, double share) {
    constexpr int halvings = 40;
    if (pieces.empty()) {
        return 0;
    }
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const MagnetPiece& piece : pieces) {
        low = std::min(low, std::ranges::min(piece.reverse_fields));
        high = std::max(high, std::ranges::max(piece.reverse_fields));
    }
    for (int step = 0; step < halvings; ++step) {
        const double middle = std::midpoint(low, high);
        (share_over(pieces, middle) > share ? low : high) = middle;
    }
    return high;
}

void keep_worst(std::vector<MagnetPiece>& worst, const std::vector<MagnetPiece>& pieces) {
    if (worst.empty()) {
        worst = pieces;
    }
    for (std::size_t piece = 0; piece < worst.size(); ++piece) {
        std::array<double, 3>& fields = worst[piece].reverse_fields;
        std::ranges::transform(fields, pieces[piece].reverse_fields, fields.begin(), std::ranges::max);
    }
}

}  // namespace fluxfront
