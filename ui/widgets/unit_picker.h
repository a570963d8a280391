#pragma once

#include "core/clinic/unit_status.h"

#include <QWidget>

class QComboBox;

namespace mesor::ui {

class PlainLabel;

/// Finds a cuff unit: a port from the list or a typed path, the kind of unit, and what answered.
class UnitPicker : public QWidget {
    Q_OBJECT
public:
    struct Port {
        QString path;
        QString description;
    };
    struct Driver {
        QString id;
        QString name;
    };
    UnitPicker();

    void setPorts(const std::vector<Port>& ports, const QString& chosen);
    void setDrivers(const std::vector<Driver>& drivers, const QString& chosenId);
    [[nodiscard]] QString port() const;
    [[nodiscard]] QString driverId() const;

    void showUnit(const UnitStatus& unit, std::optional<Seconds> drift);
    /// No unit is connected. `why` may be empty.
    void showNoUnit(const QString& why);

signals:
    void connectRequested();
    /// The user has chosen another port or kind of unit, so the unit that answered before is no longer the chosen one.
    void choiceChanged();

private:
    QComboBox* m_port;
    QComboBox* m_kind;
    PlainLabel* m_names;
    PlainLabel* m_status;
};

} // namespace mesor::ui
