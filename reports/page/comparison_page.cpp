#include "core/input/text.hpp"
#include "reports/page/page.hpp"
#include "reports/runs/comparison_report.hpp"

namespace fluxfront {
namespace {

PageJson compared_metric_json(const ComparedMetric& metric) {
    const auto& [name, maximize] = metric.objective;
    return {{"name", name}, {"unit", axis_unit(name, metric.unit)}, {"maximize", maximize}};
}

PageJson levels_json(const ComparedSetting& setting, const ComparedMetric& given, const ComparedMetric& sought) {
    PageJson rows = PageJson::array();
    for (const auto& level : setting.compare(given.objective, sought.objective).levels(compared_levels)) {
        PageJson row = {{"level", page_number(level.given, given.unit)},
                        {"winner", level.winner ? PageJson(*level.winner) : PageJson()},
                        {"lead", page_number(level.lead, "%", 3)}};
        for (const std::optional<ComparedDesign>& best : level.best) {
            row["best"].push_back(best ? PageJson{{"id", best->id}, {"value", page_number(best->sought, sought.unit)}}
                                       : PageJson());
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

PageJson setting_json(const Comparison& comparison, const ComparedSetting& setting) {
    const ComparedMetric& first = comparison.first;
    const ComparedMetric& second = comparison.second;
    PageJson json = {{"setting", setting.setting},
                     {"verdicts", verdicts(comparison, setting)},
                     {"levels", {levels_json(setting, first, second), levels_json(setting, second, first)}}};
    const FrontComparison fronts = setting.compare(first.objective, second.objective);
    for (std::size_t i = 0; const ComparedRun& run : setting.runs) {
        PageJson designs = PageJson::array();
        for (const auto& [id, given, sought] : fronts.designs()[i++]) {
            designs.push_back({page_number(given, first.unit), page_number(sought, second.unit), id});
        }
        json["runs"].push_back({{"label", run.label},
                                {"type", run.type},
                                {"folder", run.folder},
                                {"evaluations", run.evaluations},
                                {"frontSize", run.front_size},
                                {"designs", designs}});
    }
    return json;
}

}  // namespace

std::string comparison_page(const Comparison& comparison) {
    std::vector<std::string> labels;
    for (const ComparedRun& run : comparison.settings.front().runs) {
        labels.push_back(run.label);
    }
    PageJson data = {{"kind", "comparison"},
                     {"name", joined(labels, " against ")},
                     {"metrics", {compared_metric_json(comparison.first), compared_metric_json(comparison.second)}},
                     {"warnings", comparison.warnings}};
    for (const ComparedSetting& setting : comparison.settings) {
        data["settings"].push_back(setting_json(comparison, setting));
    }
    return html_page(data["name"], data);
}

}  // namespace fluxfront
