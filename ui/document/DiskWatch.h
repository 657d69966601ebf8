#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace taktline::ui {

/// Knows what a file held when it was last read or written here, and notices when that changes.
class DiskWatch : public QObject {
    Q_OBJECT

public:
    DiskWatch();

    /// A digest of the file's content, since times and sizes miss changes and invent some. Empty if the file
    /// cannot be read.
    static QByteArray stampOf(const QString& path);

    /// An empty path watches nothing.
    void watch(const QString& path, const QByteArray& stamp);
    const QByteArray& stamp() const { return m_stamp; }
    /// Whether writing the file would destroy something that was put there from elsewhere.
    bool holdsOtherWork() const;
    /// For shared drives, which often report nothing by themselves.
    void lookSoon() { m_delay.start(); }

signals:
    /// Once for each new content.
    void changed();
    void vanished();

private:
    void look();

    QString m_path;
    QByteArray m_stamp;
    QByteArray m_reported;
    QFileSystemWatcher m_watcher;
    QTimer m_delay;
};

} // namespace taktline::ui
