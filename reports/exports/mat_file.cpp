#include "reports/exports/mat_file.hpp"

#include <array>
#include <filesystem>
#include <fstream>
#include <memory>
#include <stdexcept>

#include <matio.h>
#include <unistd.h>

namespace fluxfront {
namespace {

using MatValue = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

MatValue mat_value(MatVariable variable) {
    const char* name = variable.name.c_str();
    if (variable.rows > 0) {
        std::array size = {variable.rows, variable.numbers.size() / variable.rows};
        return {Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), variable.numbers.data(), 0),
                Mat_VarFree};
    }
    if (variable.fields.empty()) {
        std::array<std::size_t, 2> size = {1, variable.text.size()};
        return {Mat_VarCreate(name, MAT_C_CHAR, MAT_T_UINT8, 2, size.data(), variable.text.data(), 0), Mat_VarFree};
    }
    std::array<std::size_t, 2> size = {1, 1};
    MatValue group(Mat_VarCreateStruct(name, 2, size.data(), nullptr, 0), Mat_VarFree);
    for (const MatVariable& field : variable.fields) {
        Mat_VarAddStructField(group.get(), field.name.c_str());
        Mat_VarSetStructFieldByName(group.get(), field.name.c_str(), 0, mat_value(field).release());
    }
    return group;
}

}  // namespace

std::string mat_file(const std::vector<MatVariable>& variables) {
    // The library writes only to a named file.
    std::string path = std::filesystem::temp_directory_path() / "fluxfront-XXXXXX";
    const int descriptor = mkstemp(path.data());
    mat_t* file = descriptor < 0
                      ? nullptr
                      : Mat_CreateVer(path.c_str(), "MATLAB 5.0 MAT-file, exported by Fluxfront", MAT_FT_MAT5);
    bool written = file != nullptr;
    for (const MatVariable& variable : variables) {
        written = written && Mat_VarWrite(file, mat_value(variable).get(), MAT_COMPRESSION_ZLIB) == 0;
    }
    written = file != nullptr && Mat_Close(file) == 0 && written;
    std::ifstream stream(path, std::ios::binary);
    std::string bytes(std::istreambuf_iterator<char>(stream), {});
    if (descriptor >= 0) {
        close(descriptor);
        std::filesystem::remove(path);
    }
    if (!written) {
        throw std::runtime_error("the temporary file " + path + " cannot be written");
    }
    return bytes;
}

}  // namespace fluxfront
