#pragma once

#include "core/constants.hpp"
#include "core/eigen.hpp"

namespace fluxfront {

/// The Fourier series of a sector, as a cosine's and a sine's coefficient for each order in turn.
class GapWaves {
public:
    /// `shortest` is the shortest wavelength [rad] that the series must hold.
    GapWaves(int sectors, int sector_sign, double shortest)
        : first_(sector_sign < 0 ? sectors / 2.0 : 0),
          step_(sectors),
          count_(2 + static_cast<int>(2 * pi / shortest / sectors)) {}

    int size() const { return 2 * count_; }
    double order(int coefficient) const { return first_ + step_ * std::floor(coefficient / 2.0); }

    Eigen::RowVectorXd at(double angle) const {
        Eigen::RowVectorXd values(size());
        for (int i = 0; i < size(); i += 2) {
            values[i] = std::cos(order(i) * angle);
            values[i + 1] = std::sin(order(i) * angle);
        }
        return values;
    }

    /// Each column is a series f(x), and becomes f(x - angle).
    Eigen::MatrixXd moved(Eigen::MatrixXd series, double angle) const {
        const Eigen::RowVectorXd turn = at(angle);
        for (auto column : series.colwise()) {
            for (int i = 0; i < size(); i += 2) {
                const double cosine = column[i];
                column[i] = turn[i] * cosine - turn[i + 1] * column[i + 1];
                column[i + 1] = turn[i + 1] * cosine + turn[i] * column[i + 1];
            }
        }
        return series;
    }

    /// Each column is a series f(x), and becomes df/dx.
    Eigen::MatrixXd slope(Eigen::MatrixXd series) const {
        for (auto column : series.colwise()) {
            for (int i = 0; i < size(); i += 2) {
                const double cosine = column[i];
                column[i] = order(i) * column[i + 1];
                column[i + 1] = -order(i) * cosine;
            }
        }
        return series;
    }

private:
    double first_;
    double step_;
    int count_;
};

}  // namespace fluxfront
