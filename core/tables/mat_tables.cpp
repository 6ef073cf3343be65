#include "core/tables/mat_tables.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <set>
#include <span>
#include <stdexcept>
#include <vector>

#include <fmt/format.h>
#include <matio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "core/errors.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/tables/mat_layout.hpp"

namespace fluxfront {
namespace {

using OwnedVariable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

/// The library reads only a named file, so the bytes are given a name in memory.
std::vector<OwnedVariable> read_mat_variables(const std::string& bytes) {
    const int descriptor = memfd_create("fluxfront", MFD_CLOEXEC);
    const bool written = descriptor >= 0 && write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes);
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        written ? Mat_Open(fmt::format("/proc/self/fd/{}", descriptor).c_str(), MAT_ACC_RDONLY) : nullptr, Mat_Close);
    if (descriptor >= 0) {
        close(descriptor);
    }
    if (!file) {
        throw std::runtime_error("a MAT file cannot be opened in memory");
    }
    std::vector<OwnedVariable> variables;
    while (matvar_t* next = Mat_VarReadNext(file.get())) {
        variables.emplace_back(next, Mat_VarFree);
    }
    return variables;
}

struct MatArray {
    std::string name;
    std::vector<std::size_t> shape;  ///< without the dimensions of one
    std::span<const double> values;
    std::size_t stride = 1;  ///< rows for which an axis keeps each value
};

MatArray array_of(const matvar_t& variable) {
    MatArray array{variable.name == nullptr ? "" : variable.name};
    std::ranges::replace_if(
        array.name, [](char c) { return !is_letter(c) && !is_digit(c); }, '_');
    if (variable.class_type == MAT_C_DOUBLE && variable.data != nullptr) {
        std::copy_if(variable.dims, variable.dims + variable.rank, std::back_inserter(array.shape),
                     [](std::size_t size) { return size != 1; });
        array.values = {static_cast<const double*>(variable.data), variable.nbytes / sizeof(double)};
    }
    return array;
}

/// Moves a vector to the arrays of which it is the axis, where its length tells which.
void attach_axes(std::map<std::vector<std::size_t>, std::vector<MatArray>>& groups) {
    for (auto& [shape, arrays] : groups) {
        std::size_t stride = 1;
        for (std::size_t dimension = 0; shape.size() > 1 && dimension < shape.size(); stride *= shape[dimension++]) {
            const auto axis = groups.find({shape[dimension]});
            if (axis != groups.end() && axis->second.size() == 1 && std::ranges::count(shape, shape[dimension]) == 1) {
                arrays.push_back(axis->second.front());
                arrays.back().stride = stride;
                axis->second.clear();
            }
        }
    }
}

class MatWriter {
public:
    explicit MatWriter(const SheetPath& path) : path_(path) {}

    void add_struct(const std::string& name, const std::vector<const matvar_t*>& members) {
        names_.push_back(name);
        const auto within = [&](const std::string& member) { return name.empty() ? member : name + "." + member; };
        std::map<std::vector<std::size_t>, std::vector<MatArray>> groups;
        std::string titles;
        std::vector<std::string> others;
        for (const matvar_t* member : members) {
            const MatArray array = array_of(*member);
            if (member->class_type == MAT_C_STRUCT) {
                add_struct(within(array.name), fields_of(*member));
            } else if (array.values.size() > 1) {
                groups[array.shape].push_back(array);
            } else {
                titles += array.values.empty() ? "" : fmt::format("{}:\t{}\n", array.name, array.values[0]);
                others.push_back(within(array.name));
            }
        }
        if (!path_.sheet.empty() && lower_case(name) != lower_case(path_.sheet)) {
            return;
        }
        attach_axes(groups);
        for (const auto& [shape, arrays] : groups) {
            add_table(name, titles, arrays);
        }
        // A struct of settings is named once, and not by each of them.
        for (const std::string& other :
             groups.empty() && !name.empty() && !others.empty() ? std::vector{name} : others) {
            add_sheet(other, "");
        }
    }

    std::string text() && {
        if (!path_.sheet.empty() && text_.empty()) {
            std::erase(names_, "");
            throw InputError({path_.file.string()}, "", "has no struct " + in_quotes(path_.sheet) + " with arrays",
                             suggest(path_.sheet, names_));
        }
        return std::move(text_);
    }

private:
    static std::vector<const matvar_t*> fields_of(const matvar_t& group) {
        const auto* const* first = static_cast<const matvar_t* const*>(group.data);
        std::vector<const matvar_t*> fields(first, first + (first == nullptr ? 0 : group.nbytes / sizeof(void*)));
        std::erase(fields, nullptr);
        return fields;
    }

    void add_sheet(const std::string& name, std::string_view rows) {
        if (++sheets_ <= limits::table_blocks) {
            text_ += sheet_text({name, rows, true});
        } else if (!rows.empty()) {
            refuse(fmt::format("holds more than {} blocks", limits::table_blocks));
        }
    }

    /// A copy of an earlier table is left out, as a file for two programs holds its map twice.
    void add_table(const std::string& name, const std::string& titles, const std::vector<MatArray>& arrays) {
        if (arrays.empty()) {
            return;
        }
        std::string rows;
        for (const MatArray& array : arrays) {
            rows += array.name + (&array == &arrays.back() ? '\n' : '\t');
        }
        for (std::size_t row = 0; row < arrays.front().values.size(); ++row) {
            for (const MatArray& array : arrays) {
                const double value = array.values[row / array.stride % array.values.size()];
                fmt::format_to(std::back_inserter(rows), "{:.9g}{}", std::isfinite(value) ? value : NAN,
                               &array == &arrays.back() ? '\n' : '\t');
            }
            if (text_.size() + titles.size() + rows.size() > limits::file_bytes) {
                refuse(fmt::format("unpacks to more than {} MB", limits::file_bytes >> 20));
            }
        }
        if (written_.insert(std::hash<std::string>()(rows)).second) {
            add_sheet(name, titles + rows);
        }
    }

    [[noreturn]] void refuse(const std::string& problem) const {
        throw InputError({path_.file.string()}, "", problem,
                         R"(Name the struct of the map, as in "motor.mat#model.map".)");
    }

    const SheetPath& path_;
    std::string text_;
    std::size_t sheets_ = 0;
    std::vector<std::string> names_;  // of the structs
    std::set<std::size_t> written_;   // the hashes of the tables
};

}  // namespace

bool is_mat_file(std::string_view bytes) {
    using namespace std::string_view_literals;
    const std::string_view version = bytes.size() < 128 ? "" : bytes.substr(124, 4);
    return version == "\0\1IM"sv || version == "\0\2IM"sv || version == "\1\0MI"sv;
}

std::string mat_text(std::string_view bytes, const SheetPath& path) {
    const std::vector<OwnedVariable> variables = read_mat_variables(checked_mat_file(bytes, path.file.string()));
    std::vector<const matvar_t*> members;
    std::ranges::transform(variables, std::back_inserter(members), &OwnedVariable::get);
    MatWriter writer(path);
    writer.add_struct("", members);
    return std::move(writer).text();
}

}  // namespace fluxfront
