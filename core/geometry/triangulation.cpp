#include "core/geometry/triangulation.hpp"

#include <algorithm>
#include <array>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include "core/errors.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Storage = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>,
                                                     CGAL::Delaunay_mesh_face_base_2<Kernel>>;
using Cdt = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Storage, CGAL::No_constraint_intersection_tag>;

constexpr double min_squared_sine = 0.05;  // of a triangle's smallest angle: 13 degrees, ample for six nodes
// Refinement leaves edges between half of the bound and the bound, so this centres them on the wanted size.
constexpr double longest_edge_over_size = 1.45;

Point from_cgal(const Kernel::Point_2& point) {
    return {point.x(), point.y()};
}

/// CGAL's MeshingCriteria_2 for a size field.
struct SizeCriteria {
    using Face_handle = Cdt::Face_handle;
    using Quality = double;  // under 1 is bad, and the worst is split first

    struct Is_bad {
        const MeshRules* rules;

        CGAL::Mesh_2::Face_badness operator()(Quality quality) const {
            return quality < 1 ? CGAL::Mesh_2::BAD : CGAL::Mesh_2::NOT_BAD;
        }

        CGAL::Mesh_2::Face_badness operator()(const Face_handle& face, Quality& quality) const {
            const Point a = from_cgal(face->vertex(0)->point());
            const Point b = from_cgal(face->vertex(1)->point());
            const Point c = from_cgal(face->vertex(2)->point());
            std::array<double, 3> squares = {dot(b - a, b - a), dot(c - b, c - b), dot(a - c, a - c)};
            std::sort(squares.begin(), squares.end());
            const double twice_area = cross(b - a, c - a);
            const double size = rules->size((1.0 / 3) * (a + b + c));
            const double longest = longest_edge_over_size * size;
            // Across a thin part a triangle may be a needle. It must not be obtuse and flat, which a large circumcircle
            // reveals.
            const bool needle = squares[0] < std::pow(rules->slivers.thin_beside(size), 2);
            const double least_squared_sine =
                needle ? std::min(min_squared_sine, squares[0] / (2 * longest * longest)) : min_squared_sine;
            quality = std::min(twice_area * twice_area / (squares[1] * squares[2]) / least_squared_sine,
                               longest * longest / squares[2]);
            return (*this)(quality);
        }
    };

    Is_bad is_bad_object() const { return {rules}; }

    const MeshRules* rules;
};

using Gabriel = CGAL::Mesh_2::Is_locally_conforming_Gabriel<Cdt>;
using SharpCorners = CGAL::Mesh_2::Clusters<Cdt>;

/// Splits a side of a thin part opposite the node that faces it. Halving both sides would go on until the elements are
/// as short as the part is thin.
class FacingSplits : public CGAL::Mesh_2::Refine_edges_base_with_clusters<Cdt, Gabriel> {
public:
    FacingSplits(Cdt& cdt, SharpCorners& corners) : Refine_edges_base_with_clusters(cdt, corners), corners_(corners) {}

    Kernel::Point_2 refinement_point_impl(const Cdt::Edge& edge) {
        const Kernel::Point_2 usual = Refine_edges_base_with_clusters::refinement_point_impl(edge);
        const fluxfront::Edge side{from_cgal(va->point()), from_cgal(vb->point())};
        if (side.length() < same_point_distance / 100) {  // rounding would soon turn triangles over
            throw EvaluationFailure("meshing: two outlines run into each other");
        }
        // In a sharp corner each such split would call for another, nearer to its point.
        SharpCorners::Cluster sharp;
        SharpCorners::iterator place;
        if (corners_.get_cluster(va, vb, sharp, place) || corners_.get_cluster(vb, va, sharp, place)) {
            return usual;
        }
        for (const auto& [face, corner] : {edge, tr.mirror_edge(edge)}) {
            if (tr.is_infinite(face) || !face->is_in_domain()) {
                continue;
            }
            const fluxfront::Point node = from_cgal(face->vertex(corner)->point());
            const auto fraction = facing_fraction(side, node, rules->slivers.thin_beside(rules->size(node)));
            if (fraction && dot(side.from - node, side.to - node) < 0) {
                return {side.at(*fraction).x, side.at(*fraction).y};
            }
        }
        return usual;
    }

    const MeshRules* rules = nullptr;

private:
    SharpCorners& corners_;
};

/// The steps of CGAL's Delaunay_mesher_2, which has no way to choose where a side is split.
void refine_triangles(Cdt& cdt, const MeshRules& rules) {
    using Sides = CGAL::Mesh_2::Refine_edges_with_clusters<Cdt, Gabriel, FacingSplits>;
    using Faces = CGAL::Mesh_2::Refine_faces<Cdt, SizeCriteria, Sides>;
    CGAL::Null_mesher_level no_level;
    CGAL::Null_mesh_visitor no_visitor;
    SharpCorners clusters(cdt);
    SizeCriteria criteria{&rules};
    Sides sides(cdt, clusters, no_level);
    sides.rules = &rules;
    Faces faces(cdt, criteria, sides);
    const CGAL::Mesh_2::Refine_edges_visitor_from_faces<Faces> visitor(faces, sides, no_visitor);
    CGAL::Delaunay_mesher_2<Cdt, SizeCriteria>::mark_convex_hull(cdt);
    clusters.create_clusters();
    sides.scan_triangulation();
    faces.scan_triangulation();
    while (faces.try_to_insert_one_point(visitor)) {
        require_solvable(cdt.number_of_vertices(), rules.max_nodes);
    }
}

void insert_polylines(Cdt& cdt, const std::vector<std::vector<Point>>& polylines) {
    try {
        for (const std::vector<Point>& polyline : polylines) {
            Cdt::Vertex_handle previous;
            for (const Point& point : polyline) {
                const Cdt::Vertex_handle vertex = cdt.insert({point.x, point.y});
                if (previous != Cdt::Vertex_handle() && previous != vertex) {
                    cdt.insert_constraint(previous, vertex);
                }
                previous = vertex;
            }
        }
    } catch (const Cdt::Intersection_of_constraints_exception&) {
        throw EvaluationFailure("meshing: two outlines cross");
    }
}

}  // namespace

Mesh triangulate(const std::vector<std::vector<Point>>& polylines, const MeshRules& rules) {
    Cdt cdt;
    insert_polylines(cdt, polylines);
    refine_triangles(cdt, rules);

    Mesh mesh;
    for (const auto vertex : cdt.finite_vertex_handles()) {
        vertex->info() = static_cast<int>(mesh.nodes.size());
        mesh.nodes.push_back(from_cgal(vertex->point()));
    }
    for (const auto face : cdt.finite_face_handles()) {
        if (face->is_in_domain()) {
            mesh.triangles.push_back({{face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()}});
        }
    }
    return mesh;
}

}  // namespace fluxfront
