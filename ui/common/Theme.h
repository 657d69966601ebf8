#pragma once

#include <QColor>

namespace taktline::ui {

enum class Appearance { System, Light, Dark };

/// The colours of the window and its charts. Blue and orange carry the meaning, since they stay apart in
/// every common kind of colour blindness.
struct Theme {
    QColor window;
    QColor surface;
    QColor border;
    QColor grid;
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor onAccent;
    /// A tint of the accent, to stand behind ordinary text.
    QColor accentWash;
    /// The two alternating fills of a station's tasks.
    QColor segment;
    QColor otherSegment;
    /// The bottleneck, the current line, warnings.
    QColor attention;
    QColor attentionWash;
    QColor error;

    static const Theme& light();
    static const Theme& dark();
    /// The one that the application wears now.
    static const Theme& current();

    /// A tint behind text: orange below the standard pace of 1 and blue from it on, the stronger the further.
    QColor ofPace(double pace) const;

    /// A tint behind a task that must lose that much time: the stronger, the nearer that is to the least cut.
    QColor ofCut(double cut, double least) const {
        QColor tint = accent;
        tint.setAlphaF(static_cast<float>(0.12 + 0.43 * least / cut));
        return tint;
    }

    /// The colour for a share from 0 to 1 on a scale that also reads in grey.
    static QColor shade(double share);
    /// Colours that tell 28 scenarios, designs or methods apart. The first seven also do so for the
    /// colour-blind (Okabe and Ito).
    static QColor series(int index);
};

/// `alpha` runs from 0 to 255.
inline QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

/// Dresses the whole application. Widgets get `QEvent::StyleChange`.
void applyAppearance(Appearance appearance);

} // namespace taktline::ui
