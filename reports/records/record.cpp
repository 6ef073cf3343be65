#include "reports/records/record.hpp"

#include "core/input/units.hpp"

namespace fluxfront {
namespace {

Record& with_field(Record& record, Field field) {
    record.fields.push_back(std::move(field));
    return record;
}

}  // namespace

Record& Record::number(const std::string& name, double value_si, const std::string& unit) {
    return with_field(*this, {name, unit, from_si(value_si, unit)});
}

Record& Record::count(const std::string& name, long long value) {
    return with_field(*this, {name, "", value});
}

Record& Record::flag(const std::string& name, bool value) {
    return with_field(*this, {name, "", value});
}

Record& Record::text(const std::string& name, const std::string& value) {
    return with_field(*this, {name, "", value});
}

Record& Record::lines(const std::string& name, std::vector<std::string> values) {
    return with_field(*this, {name, "", std::move(values)});
}

Record& Record::series(const std::string& name, std::vector<double> values_si, const std::string& unit) {
    for (double& value : values_si) {
        value = from_si(value, unit);
    }
    return with_field(*this, {name, unit, std::move(values_si)});
}

Record& Record::matrix(const std::string& name, std::vector<std::vector<double>> rows_si, const std::string& unit) {
    for (std::vector<double>& row : rows_si) {
        for (double& value : row) {
            value = from_si(value, unit);
        }
    }
    return with_field(*this, {name, unit, std::move(rows_si)});
}

Record& Record::group(const std::string& name, Record members, const std::string& unit) {
    for (Field& member : members.fields) {
        if (double* value = std::get_if<double>(&member.value)) {
            *value = from_si(*value, unit);
        }
    }
    return with_field(*this, {name, unit, std::move(members)});
}

Record& Record::table(const std::string& name, std::vector<Record> rows) {
    return with_field(*this, {name, "", std::move(rows)});
}

Record& Record::json_only() {
    fields.back().in_text = false;
    return *this;
}

}  // namespace fluxfront
