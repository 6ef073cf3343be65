#include "problems/duty/route.hpp"

#include <algorithm>
#include <cmath>

#include "core/tables/named_columns.hpp"

namespace fluxfront {
namespace {

constexpr const char* route_headings =
    "Head the columns position [km], speed_limit [km/h], gradient [mm/m] and stop [s].";

void check_place(const Table& table, std::size_t row, const RoutePlace& place, const Route& before) {
    constexpr double steepest = 0.3;
    constexpr double longest = 2e7;  // m, or s
    const auto require = [&](bool holds, const char* problem, const char* remedy) {
        if (!holds) {
            throw InputError(table.where(row), "duty.route", problem, remedy);
        }
    };
    require(std::abs(place.position) < longest, "the position is missing, or out of range", "Give each row one.");
    require(before.places.empty() || place.position > before.places.back().position,
            "the position is not beyond that of the row before", "List each place once, in the order of travel.");
    require(place.speed_limit >= 0.1 || row + 1 == table.lines.size(), "there is no speed limit to run at",
            "Give the first row a limit. For a halt, give a stop, and the limit that holds after it.");
    require(std::abs(place.gradient) <= steepest, "the gradient is over 30 %", "Check its unit.");
    require(place.stop.value_or(0) >= 0 && place.stop.value_or(0) < longest, "the stop is negative, or out of range",
            "Leave it blank where the train passes.");
}

}  // namespace

Route route_from_table(TableFile& file) {
    const Table& table = file.sole_table();
    const auto positions = named_column(file, table, {"position", "distance", "chainage"}, "km");
    const auto limits = named_column(file, table, {"speed_limit", "limit", "speed", "max_speed"}, "km/h");
    const auto gradients = named_column(file, table, {"gradient", "grade", "slope"}, "mm/m");
    const auto stops = named_column(file, table, {"stop", "stop_time", "dwell", "dwell_time"}, "s");
    if (const TableColumn* other = unread_numbers(file, table)) {  // it might be a gradient or a stop
        throw InputError(table.headings(), "duty.route", "the heading of " + other->label + " is not known",
                         std::string(route_headings) + " " + file.advice(*other, "gradient [mm/m]"));
    }
    if (!positions || !limits || table.lines.size() < 2) {
        throw InputError({table.file, table.heading_line}, "duty.route",
                         "a route needs positions and speed limits, in two rows or more", route_headings);
    }
    Route route;
    RoutePlace place;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        const std::optional<double> stop = stops ? (*stops)[row] : std::nullopt;
        place = {(*positions)[row].value_or(NAN), (*limits)[row].value_or(place.speed_limit),
                 gradients ? (*gradients)[row].value_or(place.gradient) : 0,
                 stop == 0.0 ? std::nullopt : stop};  // a spreadsheet fills the places passed with zeros
        check_place(table, row, place, route);
        route.places.push_back(place);
    }
    return route;
}

}  // namespace fluxfront
