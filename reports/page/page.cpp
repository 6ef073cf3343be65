#include "reports/page/page.hpp"

#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "reports/embedded.hpp"
#include "reports/pictures/svg.hpp"

namespace fluxfront {

PageJson page_number(double value, const std::string& unit, int digits) {
    const double rounded = std::strtod(fmt::format("{:.{}g}", from_si(value, unit), digits).c_str(), nullptr);
    if (std::abs(rounded) < 1e15 && rounded == std::round(rounded)) {
        return std::llround(rounded);
    }
    return rounded;
}

std::string axis_unit(const std::string& metric, const std::string& unit) {
    return unit.empty() && is_one_of(metric, "material_cost worst_material_cost") ? "currency of the prices" : unit;
}

/// Without a "<", no text can end the element that holds it.
std::string page_text(const PageJson& data) {
    std::string safe;
    for (const char c : data.dump(-1, ' ', false, PageJson::error_handler_t::replace)) {
        c == '<' ? safe += "\\u003c" : safe += c;
    }
    return safe;
}

std::string html_page(const std::string& title, const PageJson& data) {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{}</title>
<style>{}</style>
</head>
<body>
<noscript>This page needs JavaScript. The same figures are in the CSV file beside it.</noscript>
<script id="data" type="application/json">{}</script>
<script id="d3-license" type="text/plain">{}</script>
<script>{}</script>
<script type="module">{}</script>
</body>
</html>
)",
                       xml_text(title), embedded::page_style, page_text(data), embedded::chart_library_license,
                       embedded::chart_library, embedded::page_script);
}

}  // namespace fluxfront
