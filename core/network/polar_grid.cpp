#include "core/network/polar_grid.hpp"

#include <numeric>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr int face_corners = 4;

/// Across the laminations, nearly all of the MMF drops in the insulation.
Medium across_sheets(const Medium& sheets) {
    constexpr double typical_permeability = 1000;
    return {.relative_permeability = 1 / std::lerp(1, 1 / typical_permeability, sheets.stacking_factor)};
}

/// The weight of the nearer end of a block, at a Gauss point.
constexpr double nearer_share = (1 + std::numbers::inv_sqrt3) / 2;

SourceMmf mixed_mmf(const SourceMmf& first, double weight, const SourceMmf& second) {
    SourceMmf sum = first;
    for (int source = 0; source < source_count; ++source) {
        sum[source] += weight * second[source];
    }
    return sum;
}

}  // namespace

/// Its corners run anticlockwise round its lower face, from the lowest, and then round its upper face.
class PolarGrid::Block {
public:
    Block(const PolarGrid& grid, GridPlace place)
        : grid_(grid), place_(place), length_(grid.height(place.plane + 1) - grid.height(place.plane)) {
        for (int corner = 0; corner < face_corners; ++corner) {
            const GridPlace at = corner_place(corner);
            points_[corner] = polar(grid.radius(at.row), grid.angle(at.row, at.column));
        }
        area_ = cross(points_[2] - points_[0], points_[3] - points_[1]) / 2;
    }

    double volume() const { return area_ * length_; }
    Point centre() const { return 0.25 * (points_[0] + points_[1] + points_[2] + points_[3]); }
    Terminal node(int corner) const { return grid_.node(corner_place(corner)); }

    /// 1/m: a corner's part in the mean of minus the gradient along a direction, over one face.
    double face_weight(int corner, Point direction) const {
        const Point opposite_side = points_[(corner + 1) % face_corners] - points_[(corner + 3) % face_corners];
        return -cross(direction, opposite_side) / (2 * area_);
    }
    double length() const { return length_; }

    void add_to(BlockNetwork& network, const Filling& filling) const {
        const Medium medium = filling.medium(place_);
        const std::array faces = {face_links(filling, 0), face_links(filling, face_corners)};
        const std::array<Link, face_corners> edges = axial_links(filling);
        const auto add_linear = [&](const Link& link, const Medium& of) {
            add_path(network, link, of, filling.remanence_source);
        };
        if (medium.steel == nullptr) {
            for (std::size_t i = 0; i < faces[0].size(); ++i) {
                add_linear(faces[0][i], medium);
                add_linear(faces[1][i], medium);
                add_linear(taper_between(faces[0][i], faces[1][i]), medium);
            }
            std::ranges::for_each(edges, [&](const Link& link) { add_linear(link, medium); });
        } else if (medium.wound) {
            add_tape(network, medium, edges);
        } else if (medium.stacking_factor == 1) {
            SteelBlock block = steel_between(0, most_corners, faces[0], medium);
            for (const std::span<const Link> links : {std::span<const Link>(faces[1]), std::span<const Link>(edges)}) {
                add_shape(links, 0, block);
            }
            for (int corner = 0; corner < face_corners; ++corner) {
                block.offsets[face_corners + corner] = mixed_mmf(block.offsets[corner], -1, edges[corner].mmf);
            }
            if (filling.axial_readings) {
                read_axially(block);
            }
            network.add_steel(block);
        } else {
            network.add_steel(steel_between(0, face_corners, faces[0], medium));
            network.add_steel(steel_between(face_corners, face_corners, faces[1], medium));
            std::ranges::for_each(edges, [&](const Link& link) { add_linear(link, across_sheets(medium)); });
        }
    }

private:
    struct Link {
        CornerValues weights{};  ///< of the corners' potentials in its drop
        double reach = 0;        ///< m: its permeance over its permeability
        SourceMmf mmf{};
    };
    /// The two radial sides, the two others, the diagonals, and a taper for each pair of sides.
    using FaceLinks = std::array<Link, 8>;

    static Link link_between(int from, int to, double reach, const SourceMmf& mmf) {
        Link link{.reach = reach, .mmf = mmf};
        link.weights[from] = 1;
        link.weights[to] = -1;
        return link;
    }

    /// The field varies linearly from one of two parallel links to the other, so its mean square is (a^2 + a b + b^2) /
    /// 3 and not their (a^2 + b^2) / 2. This takes the difference away; it gives a slot its true leakage.
    static Link taper_between(const Link& first, const Link& second) {
        Link taper{.reach = -(first.reach + second.reach) / 6, .mmf = mixed_mmf(first.mmf, -1, second.mmf)};
        std::ranges::transform(first.weights, second.weights, taper.weights.begin(), std::minus());
        return taper;
    }

    GridPlace corner_place(int corner) const {
        const int around = corner % face_corners;
        return {place_.row + (around == 1 || around == 2 ? 1 : 0), place_.column + around / 2,
                place_.plane + corner / face_corners};
    }

    /// The cotangent of the angle at a corner of the face, between two others.
    double cotangent(int at, int first, int second) const {
        const Point a = points_[first % face_corners] - points_[at % face_corners];
        const Point b = points_[second % face_corners] - points_[at % face_corners];
        return dot(a, b) / std::abs(cross(a, b));
    }

    SourceMmf mmf_from(const std::function<SourceMmf(GridPlace)>& mmf, int corner) const {
        return mmf ? mmf(corner_place(corner)) : SourceMmf{};
    }

    /// The links of one face, for half of the block's length, as the mean of both ways to cut the face into triangles.
    FaceLinks face_links(const Filling& filling, int base) const {
        const SourceMmf first = mmf_from(filling.radial_mmf, base);
        const SourceMmf second = mmf_from(filling.radial_mmf, base + 3);
        const SourceMmf mean = mixed_mmf(first, 0.5, mixed_mmf(second, -1, first));
        const auto link = [&](int from, int to, int third, int fourth, const SourceMmf& mmf) {
            const double reach = length_ / 8 * (cotangent(third, from, to) + cotangent(fourth, from, to));
            return link_between(base + from, base + to, reach, mmf);
        };
        FaceLinks links = {link(0, 1, 2, 3, first), link(3, 2, 0, 1, second), link(0, 3, 1, 2, {}),
                           link(1, 2, 0, 3, {}),    link(0, 2, 1, 3, mean),   link(3, 1, 0, 2, mean)};
        // On a face that is no parallelogram, even a uniform field has unequal drops along opposite sides. So a taper
        // counts only the part of their difference that no uniform field has.
        for (const int pair : {0, 1}) {
            Link& taper = links[6 + pair] = taper_between(links[2 * pair], links[2 * pair + 1]);
            const Point uneven = displacement(taper);
            for (int corner = 0; corner < face_corners; ++corner) {
                taper.weights[base + corner] -= face_weight(corner, uneven);
            }
            const Point outward = 0.5 * (points_[1] + points_[2] - points_[0] - points_[3]);
            const Point onward = 0.5 * (points_[2] + points_[3] - points_[0] - points_[1]);
            taper.mmf = mixed_mmf(taper.mmf, -cross(uneven, onward) / cross(outward, onward), mean);
        }
        return links;
    }

    /// m, in the plane: the drop of a link in a uniform field is the field along this.
    Point displacement(const Link& link) const {
        Point sum;
        for (int corner = 0; corner < most_corners; ++corner) {
            sum = sum - link.weights[corner] * points_[corner % face_corners];
        }
        return sum;
    }

    std::array<Link, face_corners> axial_links(const Filling& filling) const {
        std::array<Link, face_corners> links;
        for (int corner = 0; corner < face_corners; ++corner) {
            const Point at = points_[corner];
            const double beside =
                cross(points_[(corner + 1) % face_corners] - at, points_[(corner + 3) % face_corners] - at) / 2;
            links[corner] = link_between(corner, corner + face_corners, (area_ + beside) / 6 / length_,
                                         mmf_from(filling.axial_mmf, corner));
        }
        return links;
    }

    void add_path(BlockNetwork& network, const Link& link, const Medium& medium, int remanence_source) const {
        const double permeability = mu0 * medium.relative_permeability;
        const double rise = std::accumulate(link.weights.begin(), link.weights.begin() + face_corners, 0.0) * length_;
        SourceMmf mmf = link.mmf;
        mmf[remanence_source] +=
            (dot(medium.magnetization, displacement(link)) + medium.axial_magnetization * rise) / permeability;
        std::array<WeightedNode, most_corners> ends;
        std::size_t count = 0;
        for (int corner = 0; corner < most_corners; ++corner) {
            if (link.weights[corner] != 0) {
                ends[count++] = {node(corner), link.weights[corner]};
            }
        }
        network.add_path(std::span(ends).first(count), permeability * link.reach, mmf);
    }

    static void add_shape(std::span<const Link> links, int first, SteelBlock& block) {
        for (const Link& link : links) {
            for (std::size_t a = 0; a < block.corners.size(); ++a) {
                for (std::size_t b = 0; b < block.corners.size(); ++b) {
                    block.shape[a][b] += link.reach * link.weights[first + a] * link.weights[first + b];
                }
            }
        }
    }

    /// As face_weight, but at the Gauss point that lies towards the corner `near`.
    double gauss_weight(int corner, Point direction, int near) const {
        const std::array triangle = {near, near + 1, (near + 3) % face_corners};
        const std::size_t place = std::ranges::find(triangle, corner) - triangle.begin();
        const auto side = [&](std::size_t from) {
            return points_[triangle[(from + 1) % 3]] - points_[triangle[from % 3]];
        };
        const double at_corner = place < 3 ? cross(direction, side(place + 1)) / cross(side(0), side(1)) : 0;
        return std::lerp(face_weight(corner, direction), at_corner, std::numbers::inv_sqrt3);
    }

    /// The steel of the whole block, or of one face with half of its length. `face` holds the links of its first face.
    SteelBlock steel_between(int first, int count, const FaceLinks& face, const Medium& medium) const {
        SteelBlock block{.steel = medium.steel,
                         .volume = volume() * count / most_corners,
                         .stacking_factor = medium.stacking_factor,
                         .offsets = std::vector<SourceMmf>(count),
                         .tag = medium.tag};
        const Point outward = (1 / norm(centre())) * centre();
        for (int corner = 0; corner < count; ++corner) {
            block.corners.push_back(node(first + corner));
            for (int reading = 0; reading < field_readings; ++reading) {
                const Point direction = reading % 2 == 0 ? outward : Point{-outward.y, outward.x};
                block.field_weights[reading][corner] =
                    gauss_weight(corner % face_corners, direction, reading / 2 * 2) * face_corners / count;
            }
        }
        add_shape(face, first, block);
        // No current runs in steel, so both radial sides have the same MMF.
        block.offsets[1] = block.offsets[2] = mixed_mmf({}, -1, face[0].mmf);
        return block;
    }

    void read_axially(SteelBlock& block) const {
        for (const int near : {0, 2}) {
            for (int edge = 0; edge < face_corners; ++edge) {
                const double share = edge % 2 == 1 ? nearer_share * (1 - nearer_share)
                                                   : square(edge == near ? nearer_share : 1 - nearer_share);
                block.field_weights[near][edge] = share / length_;
                block.field_weights[near][edge + face_corners] = -share / length_;
            }
        }
    }

    /// Each half of the block's depth is a sheet on the nodes of its row.
    void add_tape(BlockNetwork& network, const Medium& medium, const std::array<Link, face_corners>& edges) const {
        const double depth = grid_.radius(place_.row + 1) - grid_.radius(place_.row);
        for (const auto& [start, end] : {std::pair(0, 3), std::pair(1, 2)}) {
            const double width = norm(points_[end] - points_[start]);
            SteelBlock sheet{
                .steel = medium.steel,
                .volume = depth / 2 * width * length_,
                .stacking_factor = medium.stacking_factor,
                .corners = {node(start), node(end), node(start + face_corners), node(end + face_corners)},
                .offsets = {{}, {}, mixed_mmf({}, -1, edges[start].mmf), mixed_mmf({}, -1, edges[end].mmf)},
                .tag = medium.tag};
            for (const bool axial : {true, false}) {
                const double size = axial ? length_ : width;
                const double reach = sheet.volume / 2 / square(size);
                const Link first = link_between(0, axial ? 2 : 1, reach, {});
                const Link second = link_between(axial ? 1 : 2, 3, reach, {});
                add_shape(std::array{first, second, taper_between(first, second)}, 0, sheet);
                for (const int point : {0, 1}) {
                    std::ranges::transform(
                        first.weights, second.weights, sheet.field_weights[2 * point + (axial ? 0 : 1)].begin(),
                        [&](double a, double b) {
                            return std::lerp(a, b, point == 0 ? 1 - nearer_share : nearer_share) / size;
                        });
                }
            }
            network.add_steel(sheet);
        }
        for (const int base : {0, face_corners}) {
            for (const auto& [inner, outer] : {std::pair(0, 1), std::pair(3, 2)}) {
                add_path(network, link_between(base + inner, base + outer, volume() / 4 / square(depth), {}),
                         across_sheets(medium), 0);
            }
        }
    }

    const PolarGrid& grid_;
    GridPlace place_;
    double length_;
    std::array<Point, face_corners> points_;
    double area_ = 0;
};

PolarGrid::PolarGrid(std::vector<double> radii, std::vector<std::vector<double>> angles, std::vector<double> planes,
                     double period, int period_sign)
    : radii_(std::move(radii)),
      angles_(std::move(angles)),
      planes_(std::move(planes)),
      period_(period),
      period_sign_(period_sign),
      nodes_(radii_.size() * angles_.front().size() * planes_.size()) {}

double PolarGrid::angle(int row, int column) const {
    return column < columns() ? angles_[row][column] : angles_[row][column - columns()] + period_;
}

NodeRing PolarGrid::ring(int row, int plane) const {
    NodeRing ring{angles_[row]};
    for (int column = 0; column < columns(); ++column) {
        ring.nodes.push_back(node({row, column, plane}));
    }
    return ring;
}

Point PolarGrid::centre(GridPlace block) const {
    return Block(*this, block).centre();
}

double PolarGrid::volume(GridPlace block) const {
    return Block(*this, block).volume();
}

std::vector<WeightedNode> PolarGrid::field_along(GridPlace block, const Medium& magnet) const {
    const Block solid(*this, block);
    std::vector<WeightedNode> weights(most_corners);
    for (int corner = 0; corner < most_corners; ++corner) {
        const double axial = (corner < face_corners ? 1 : -1) / (face_corners * solid.length());
        weights[corner] = {solid.node(corner),
                           solid.face_weight(corner, magnet.magnetization) / 2 + magnet.axial_magnetization * axial};
    }
    return weights;
}

void PolarGrid::fill(BlockNetwork& network, const Filling& filling) const {
    for (int plane = 0; plane + 1 < planes(); ++plane) {
        for (int row = 0; row + 1 < rows(); ++row) {
            for (int column = 0; column < columns(); ++column) {
                Block(*this, {row, column, plane}).add_to(network, filling);
            }
        }
    }
}

std::vector<PolarGrid::Path> PolarGrid::face_coat(int plane, double thickness) const {
    std::vector<Path> paths;
    for (int row = 0; row + 1 < rows(); ++row) {
        const double depth = radius(row + 1) - radius(row);
        for (int column = 0; column < columns(); ++column) {
            for (const int side : {0, 1}) {
                const double width = radius(row + side) * (angle(row + side, column + 1) - angle(row + side, column));
                paths.push_back({node({row + side, column, plane}), node({row + side, column + 1, plane}),
                                 mu0 * thickness * depth / (2 * width)});
                paths.push_back({node({row, column + side, plane}), node({row + 1, column + side, plane}),
                                 mu0 * thickness * width / (2 * depth)});
            }
        }
    }
    return paths;
}

void PolarGrid::coat(BlockNetwork& network, int row, double thickness) const {
    for (int plane = 0; plane + 1 < planes(); ++plane) {
        const double length = height(plane + 1) - height(plane);
        for (int column = 0; column < columns(); ++column) {
            const double width = radius(row) * (angle(row, column + 1) - angle(row, column));
            for (const int side : {0, 1}) {
                network.add_path(node({row, column, plane + side}), node({row, column + 1, plane + side}),
                                 mu0 * thickness * length / (2 * width));
                network.add_path(node({row, column + side, plane}), node({row, column + side, plane + 1}),
                                 mu0 * thickness * width / (2 * length));
            }
        }
    }
}

}  // namespace fluxfront
