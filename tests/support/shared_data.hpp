#pragma once

#include <filesystem>

#include <gtest/gtest.h>

namespace fluxfront::test {

/// A file of the checkout.
inline std::filesystem::path source_file(const std::filesystem::path& relative) {
    return std::filesystem::path(FLUXFRONT_SOURCE_DIR) / relative;
}

/// A file of the public reference data, which lies beside the checkout and is not part of the project.
inline std::filesystem::path shared_data(const std::filesystem::path& relative = {}) {
    return source_file("../shared/data") / relative;
}

}  // namespace fluxfront::test

#define SKIP_WITHOUT_SHARED_DATA()                                   \
    if (!std::filesystem::exists(fluxfront::test::shared_data())) {  \
        GTEST_SKIP() << "reference data (../shared/data) is absent"; \
    }
