#include "core/materials/magnet_pieces.hpp"

#include <gtest/gtest.h>

namespace fluxfront {
namespace {

TEST(MagnetPieces, APlaneOverASquareIsIntegratedExactly) {
    // The field is x + 2 y on the unit square, whose level lines cut off a triangle, a trapezoid or all but a triangle.
    const std::vector<MagnetPiece> pieces = {{1, {0, 1, 3}}, {1, {0, 3, 2}}};
    for (const auto& [field, share] : {std::pair(2.8, 0.01), {2.0, 0.25}, {1.5, 0.5}, {0.4, 0.96}}) {
        EXPECT_NEAR(share_over(pieces, field), share, 1e-12);
        EXPECT_NEAR(exceeded_by(pieces, share), field, 1e-9);
    }
    EXPECT_EQ(share_over(pieces, 3.1), 0);
    EXPECT_NEAR(exceeded_by(pieces, 0), 3, 1e-9);
}

}  // namespace
}  // namespace fluxfront
