#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/input/units.hpp"
#include "reports/records/record.hpp"

namespace fluxfront {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const Record& record);

/// Twelve digits hide the noise of converting units: 160 degC, not 160.00000000000006.
Json json_of(double value) {
    return std::isnormal(value) ? std::stod(fmt::format("{:.12g}", value)) : value + 0.0;
}

template <class Plain>
Json json_of(const Plain& value) {
    return value;
}

template <class Item>
Json json_of(const std::vector<Item>& items) {
    Json list = Json::array();
    for (const Item& item : items) {
        list.push_back(json_of(item));
    }
    return list;
}

Json json_of(const Record& record) {
    Json object = Json::object();
    for (const Field& field : record.fields) {
        object[field.name + json_suffix(field.unit)] =
            std::visit([](const auto& value) { return json_of(value); }, field.value);
    }
    return object;
}

}  // namespace

std::string to_json(const Record& record) {
    return json_of(record).dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace fluxfront
