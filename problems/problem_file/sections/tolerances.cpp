#include "problems/problem_file/sections/tolerances.hpp"

#include <algorithm>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

class ToleranceReader {
public:
    ToleranceReader(const ValueGraph& keys, std::span<const double> start) : keys_(keys), start_(start) {}

    void read_group(const Entry& group, const std::string& prefix) {
        for (const Entry& entry : group.members(dotted("tolerances", prefix))) {
            const std::string name = dotted(prefix, entry.key);
            if (entry.kind == Entry::Kind::map && key_named(name) == nullptr) {
                read_group(entry, name);
            } else {
                located(entry.where, "tolerances." + name, [&] { read_tolerance(entry, name); });
            }
        }
    }

    std::vector<Tolerance> tolerances;

private:
    /// As in expressions, or as front.csv heads a variable.
    const Definition* key_named(const std::string& name) const {
        for (const std::string& path :
             {name, "machine." + name, "machine.parameters." + name, replaced(name, "variables.", "")}) {
            if (const Definition* key = keys_.find(path); key != nullptr && key->section != "constraints") {
                return key;
            }
        }
        return nullptr;
    }

    [[noreturn]] void refuse_unknown(const std::string& name) const {
        std::vector<std::string> names;
        for (const Definition* key : keys_.in_use()) {
            names.push_back(key->section == "machine" ? key->spec.name : key->path());
        }
        const std::string meant = likely_meant(name, names);
        throw ValueError("there is no such key",
                         meant.empty() ? "Name a key as expressions do, such as air_gap or drive.dc_voltage."
                                       : "Did you mean " + meant + "?");
    }

    /// A value that a grade gives is reached through the factor on it.
    const Definition& key_with_value(const std::string& name, bool relative) const {
        const Definition* key = key_named(name);
        if (key == nullptr) {
            refuse_unknown(name);
        }
        if (key->spec.kind != ParameterKind::real) {
            throw ValueError("is a count, a choice or a material", "Only a measure has a tolerance.");
        }
        const Definition* factor = keys_.find(key->path() + "_factor");
        for (const Definition* candidate : {key, relative ? factor : nullptr}) {
            if (std::ranges::count(keys_.in_use(), candidate) > 0) {
                return *candidate;
            }
        }
        throw ValueError("this key has no value in the problem", factor != nullptr
                                                                     ? "Give it one, or give the tolerance in %."
                                                                     : "Give it one, or remove its tolerance.");
    }

    static std::string without_sign(const std::string& text) {
        std::string plain = plain_signs(replaced(text, "\u00b1", ""));
        for (const char* sign : {"+/-", "+-"}) {
            plain = plain.starts_with(sign) ? replaced(plain, sign, "") : plain;
        }
        return plain;
    }

    void read_tolerance(const Entry& entry, const std::string& name) {
        const std::string path = "tolerances." + name;
        const Entry* size = &entry;
        Tolerance tolerance;
        if (entry.kind == Entry::Kind::map) {
            entry.allow_only({"plus_minus", "distribution"}, path);
            if (size = entry.find("plus_minus"); size == nullptr) {
                throw ValueError("has no plus_minus", "Write it like {plus_minus: 0.1 mm, distribution: uniform}.");
            }
            if (const Entry* word = entry.find("distribution")) {
                const ParameterSpec kinds{.kind = ParameterKind::choice, .choices = {"normal", "uniform"}};
                tolerance.uniform = value_text(parse_value(kinds, word->scalar(path))) == "uniform";
            }
        }
        const std::string text = without_sign(size->scalar(path));
        const std::string written_unit = Expression(text).literal_unit().value_or("");
        tolerance.relative = written_unit == "%";
        const Definition& key = key_with_value(name, tolerance.relative);
        tolerance.path = key.path();
        tolerance.unit = unit_of(key, tolerance.relative ? "" : written_unit);
        if (tolerance.relative && same_dimension(tolerance.unit, "K") && tolerance.unit != "K") {
            throw ValueError("a share of a temperature is ambiguous", "Give the tolerance in K.");
        }
        tolerance.size = parse_quantity(text, tolerance.relative ? "%" : tolerance.unit) - to_si(0, written_unit);
        if (!(tolerance.size > 0) || (tolerance.relative && tolerance.size >= 1)) {
            throw ValueError(in_quotes(size->text) + " is no tolerance",
                             "Give what is allowed to either side, above 0 and under 100 %.");
        }
        if (std::ranges::count(tolerances, tolerance.path, &Tolerance::path) > 0) {
            throw ValueError(tolerance.path + " has a tolerance already", "Keep one of the two.");
        }
        tolerances.push_back(tolerance);
    }

    /// A key that the user named declares no unit, and has the dimension of its value.
    std::string unit_of(const Definition& key, const std::string& written) const {
        const std::optional<Quantity> value = keys_.quantity_of(key.path(), start_);
        if (!key.any_dimension || !key.spec.unit.empty() || !value || written.empty()) {
            return key.spec.unit;
        }
        if (find_unit(written).value_or(Unit{}).dimension != value->dimension) {
            throw ValueError("must be " + describe(value->dimension), "Give it the key's unit, or %.");
        }
        return written;
    }

    const ValueGraph& keys_;
    std::span<const double> start_;
};

}  // namespace

std::vector<Tolerance> read_tolerances(const Entry& section, const ValueGraph& keys, std::span<const double> start) {
    ToleranceReader reader(keys, start);
    reader.read_group(section, "");
    return std::move(reader.tolerances);
}

}  // namespace fluxfront
