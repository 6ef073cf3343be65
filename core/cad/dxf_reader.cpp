#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include <dxflib/dl_creationadapter.h>
#include <dxflib/dl_dxf.h>
#include <fmt/format.h>

#include "core/cad/cad_file.hpp"
#include "core/cad/dxf_groups.hpp"
#include "core/cad/splines.hpp"
#include "core/constants.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

/// From a block's coordinates to the drawing's.
struct Placement {
    Point origin;
    Point x{1, 0};
    Point y{0, 1};

    Point turned(Point at) const { return at.x * x + at.y * y; }
    Point operator()(Point at) const { return origin + turned(at); }
    Placement after(const Placement& inner) const { return {(*this)(inner.origin), turned(inner.x), turned(inner.y)}; }
    bool keeps_circles() const { return std::abs(norm(x) - norm(y)) + std::abs(dot(x, y)) / norm(x) < 1e-9 * norm(x); }
};

struct DxfEntity {
    std::string layer;
    std::string line_type;
    bool flipped = false;  ///< its own z axis points down, which mirrors x
    bool closed = false;
    Chain edges;
    Outline vertices;
    Spline spline;
    Polyline fit_points;
    std::optional<DL_InsertData> insert;

    Chain chain() const {
        Chain all = !spline.controls.empty() ? spline.arcs()
                    : fit_points.empty()     ? edges
                                             : arcs_fitted_to(fit_points, closed);
        for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
            all.push_back({vertices[i].at, vertices[(i + 1) % vertices.size()].at, vertices[i].sweep});
        }
        return all;
    }
};

struct DxfBlock {
    Point base;
    std::vector<DxfEntity> entities;
};

bool is_broken_line(const std::string& line_type) {
    return !line_type.empty() && !is_one_of(lower_case(line_type), "continuous solid bylayer byblock");
}

/// Gathers what dxflib finds. The drawing itself is the block without a name.
struct DxfContent : DL_CreationAdapter {
    std::map<std::string, DxfBlock> blocks = {{"", {}}};
    std::set<std::string> dashed_layers;
    int unit_code = 0;
    int tilted = 0;

    using DL_CreationAdapter::setVariableInt;
    void setVariableInt(const std::string& /*name*/, int value, int /*code*/) override { unit_code = value; }
    void addLayer(const DL_LayerData& layer) override {
        if (is_broken_line(getAttributes().getLinetype())) {
            dashed_layers.insert(layer.name);
        }
    }
    void addBlock(const DL_BlockData& block) override {
        block_ = "block " + block.name;
        blocks[block_].base = {block.bpx, block.bpy};
    }
    void endBlock() override { block_.clear(); }
    void addInsert(const DL_InsertData& insert) override { begin(true).insert = insert; }
    void addLine(const DL_LineData& line) override { begin(false).edges = {{{line.x1, line.y1}, {line.x2, line.y2}}}; }
    void addCircle(const DL_CircleData& circle) override { add_arc({circle.cx, circle.cy}, circle.radius, 0, 0); }
    void addArc(const DL_ArcData& arc) override {
        if (arc.angle1 != arc.angle2) {
            add_arc({arc.cx, arc.cy}, arc.radius, arc.angle1 * degree, arc.angle2 * degree);
        }
    }
    void addEllipse(const DL_EllipseData& ellipse) override {
        const Point major{ellipse.mx, ellipse.my};
        const Point minor = std::copysign(ellipse.ratio, getExtrusion()->getDirection()[2]) * Point{-major.y, major.x};
        const auto curve = [&](double at) {
            return Point{ellipse.cx, ellipse.cy} + std::cos(at) * major + std::sin(at) * minor;
        };
        const double quarter = sweep_between(ellipse.angle1, ellipse.angle2) / 4;
        Chain& edges = begin(false).edges;
        for (int i = 0; i < 4; ++i) {
            std::ranges::copy(arcs_along(curve, ellipse.angle1 + i * quarter, ellipse.angle1 + (i + 1) * quarter),
                              std::back_inserter(edges));
        }
    }
    void addPolyline(const DL_PolylineData& polyline) override { begin(true).closed = (polyline.flags & 1) != 0; }
    void addVertex(const DL_VertexData& at) override {
        last().vertices.push_back({{at.x, at.y}, 4 * std::atan(at.bulge)});
    }
    void addSpline(const DL_SplineData& spline) override {
        begin(false).closed = (spline.flags & 1) != 0;
        last().spline.order = static_cast<int>(spline.degree + 1);
    }
    void addControlPoint(const DL_ControlPointData& at) override {
        last().spline.controls.push_back({at.x, at.y});
        last().spline.weights.push_back(at.w);
    }
    void addKnot(const DL_KnotData& knot) override { last().spline.knots.push_back(knot.k); }
    void addFitPoint(const DL_FitPointData& at) override { last().fit_points.push_back({at.x, at.y}); }

private:
    static double sweep_between(double from, double to) {
        const double sweep = std::fmod(to - from, 2 * pi);
        return sweep > 1e-9 ? sweep : sweep + 2 * pi;
    }

    void add_arc(Point centre, double radius, double from, double to) {
        const double sweep = sweep_between(from, to);
        const double pieces = std::ceil(sweep / pi);
        Chain& edges = begin(true).edges;
        for (int i = 0; i < pieces; ++i) {
            edges.push_back({centre + polar(radius, from + i * sweep / pieces),
                             centre + polar(radius, from + (i + 1) * sweep / pieces), sweep / pieces});
        }
    }

    /// Those of the paper space, and those that do not lie in the plane, go to a block that nothing inserts.
    DxfEntity& begin(bool has_own_axes) {
        const DL_Attributes style = getAttributes();
        const double* normal = getExtrusion()->getDirection();
        const bool is_tilted = has_own_axes && std::hypot(normal[0], normal[1]) > 1e-6 * std::abs(normal[2]);
        tilted += is_tilted ? 1 : 0;
        last_block_ = style.isInPaperSpace() || is_tilted ? "unused" : block_;
        return blocks[last_block_].entities.emplace_back(
            DxfEntity{style.getLayer(), style.getLinetype(), has_own_axes && normal[2] < 0});
    }

    DxfEntity& last() {
        return blocks[last_block_].entities.empty() ? begin(false) : blocks[last_block_].entities.back();
    }

    std::string block_;
    std::string last_block_;
};

class BlockExpander {
public:
    BlockExpander(const DxfContent& content, CadFile& file) : content_(content), file_(file) {}

    /// Within a block, layer 0 stands for the layer of its insertion.
    void place(const DxfBlock& block, const Placement& placement, const std::string& outer_layer, int depth) {
        if (depth > limits::drawing_block_levels) {
            refuse(fmt::format("its blocks are nested more than {} deep", limits::drawing_block_levels));
        }
        count_entity();
        for (const DxfEntity& entity : block.entities) {
            count_entity();
            const Placement own = placement.after({{}, {entity.flipped ? -1.0 : 1.0, 0}});
            const std::string& layer = entity.layer == "0" ? outer_layer : entity.layer;
            if (entity.insert) {
                insert(*entity.insert, own, layer, depth);
            } else {
                add_curves(entity, own, layer);
            }
        }
    }

private:
    [[noreturn]] void refuse(const std::string& problem) const {
        throw InputError({file_.name}, "", problem, "Save only the lamination, with its blocks exploded.");
    }

    void count_entity() {
        if (++entities_ > limits::drawing_entities) {
            refuse(fmt::format("has more than {} entities with its blocks inserted", limits::drawing_entities));
        }
    }

    void insert(const DL_InsertData& at, const Placement& outer, const std::string& layer, int depth) {
        const auto block = content_.blocks.find("block " + at.name);
        if (block == content_.blocks.end()) {
            refuse("inserts a block " + in_quotes(at.name) + " that it does not hold");
        }
        const Placement turned =
            outer.after({{at.ipx, at.ipy}, polar(1, at.angle * degree), polar(1, (at.angle + 90) * degree)});
        for (int row = 0; row < std::max(1, at.rows); ++row) {
            for (int column = 0; column < std::max(1, at.cols); ++column) {
                const Placement scaled = turned.after({{column * at.colSp, row * at.rowSp}, {at.sx, 0}, {0, at.sy}});
                place(block->second, scaled.after({-1 * block->second.base}), layer, depth + 1);
            }
        }
    }

    void add_curves(const DxfEntity& entity, const Placement& placement, const std::string& layer) {
        if (!entity.spline.controls.empty() && !entity.spline.is_sound()) {
            refuse("the knots or weights of a spline on layer " + in_quotes(layer) + " do not fit its points");
        }
        const auto [known, is_new] = layers_.try_emplace(layer, file_.layers.size());
        if (is_new) {
            file_.layers.push_back(layer);
        }
        CadCurve curve{.layer = known->second,
                       .entity = static_cast<int>(entities_),
                       .dashed = is_broken_line(entity.line_type) ||
                                 (lower_case(entity.line_type) == "bylayer" && content_.dashed_layers.contains(layer))};
        for (const Edge& edge : entity.chain()) {
            const double sense = cross(placement.x, placement.y) < 0 ? -1 : 1;
            for (const Edge& piece : edge.sweep == 0 || placement.keeps_circles()
                                         ? Chain{{placement(edge.from), placement(edge.to), sense * edge.sweep}}
                                         : arcs_along([&](double at) { return placement(edge.at(at)); }, 0, 1)) {
                curve.edge = piece;
                file_.add(curve);
            }
            count_entity();
        }
    }

    const DxfContent& content_;
    CadFile& file_;
    std::map<std::string, int> layers_;
    std::size_t entities_ = 0;
};

}  // namespace

CadFile read_dxf(const NamedText& file) {
    // By $INSUNITS.
    static const std::map<int, double> units = {{1, 0.0254}, {2, 0.3048},  {4, 1e-3},  {5, 0.01},
                                                {6, 1},      {9, 2.54e-5}, {13, 1e-6}, {14, 0.1}};
    const CheckedDxf checked = checked_dxf(file);
    DxfContent content;
    std::istringstream text(checked.text);
    DL_Dxf().in(text, &content);

    CadFile read{.name = file.name};
    if (const auto unit = units.find(content.unit_code); unit != units.end()) {
        read.unit = unit->second;
    }
    for (const auto& [type, count] : checked.left_out) {
        read.notes.push_back(fmt::format("left out {} of the entity {}", count, type));
    }
    if (content.tilted > 0) {
        read.notes.push_back(fmt::format("left out {} entities that do not lie in the x-y plane", content.tilted));
    }
    BlockExpander(content, read).place(content.blocks.at(""), {}, "0", 0);
    return read;
}

}  // namespace fluxfront
