package dev.gnomon.cli.internal.report;

/** The palette of Okabe and Ito (2008), which colour-blind readers can tell apart, and three greys. */
public enum Colour {
    BLUE("#0072b2"),
    ORANGE("#e69f00"),
    GREEN("#009e73"),
    RED("#d55e00"),
    SKY("#56b4e9"),
    PURPLE("#cc79a7"),
    BLACK("#1b1b1b"),
    YELLOW("#f0e442"),
    GREY("#8c8c8c"),
    SILVER("#c9cdd2"),
    PALE("#e9ebee");

    private static final Colour[] IN_TURN = {BLUE, ORANGE, GREEN, RED, SKY, PURPLE, BLACK, GREY};

    final String css;

    Colour(String css) {
        this.css = css;
    }

    /** Returns the colour that a chart gives its layers in turn. */
    public static Colour number(int index) {
        return IN_TURN[index % IN_TURN.length];
    }
}
