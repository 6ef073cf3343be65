#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>

#include "core/materials/materials.hpp"

namespace fluxfront {

/// A user's text file. A run stores the text, and needs the file no more.
struct NamedText {
    std::string name;  ///< for messages
    std::string text;  ///< as read_text_file gives it
    /// It comes from a run of version 0.1.0, which passed over columns that are read now. The run keeps its meaning.
    bool first_rules = false;
};

/// The values of one section for one design: SI (kelvin, radians, peak amperes), defaults filled in, ranges checked.
/// Reading a name that is absent, or as another kind, is a programming error.
class Parameters {
public:
    using Value =
        std::variant<double, int, bool, std::string, std::shared_ptr<const Steel>, std::shared_ptr<const Magnet>,
                     std::shared_ptr<const Conductor>, std::shared_ptr<const Sleeve>, std::shared_ptr<const NamedText>>;
    using Values = std::map<std::string, Value, std::less<>>;

    void set(const std::string& name, Value value) { values_.insert_or_assign(name, std::move(value)); }
    bool has(std::string_view name) const { return values_.contains(name); }
    const Values& values() const { return values_; }

    double real(std::string_view name) const { return get<double>(name); }
    std::optional<double> optional_real(std::string_view name) const {
        return has(name) ? std::optional(real(name)) : std::nullopt;
    }
    int integer(std::string_view name) const { return get<int>(name); }
    bool flag(std::string_view name) const { return get<bool>(name); }
    /// A choice or a text.
    const std::string& text(std::string_view name) const { return get<std::string>(name); }
    const std::shared_ptr<const NamedText>& file(std::string_view name) const {
        return get<std::shared_ptr<const NamedText>>(name);
    }
    template <class Kind>
    const std::shared_ptr<const Kind>& material(std::string_view name) const {
        return get<std::shared_ptr<const Kind>>(name);
    }

private:
    template <class T>
    const T& get(std::string_view name) const {
        const auto found = values_.find(name);
        const T* value = found == values_.end() ? nullptr : std::get_if<T>(&found->second);
        if (value == nullptr) {
            throw std::logic_error("parameter " + std::string(name) + " is absent or of another kind");
        }
        return *value;
    }

    Values values_;
};

}  // namespace fluxfront
