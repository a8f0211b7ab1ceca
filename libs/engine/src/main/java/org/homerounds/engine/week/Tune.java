package org.homerounds.engine.week;

public final class Tune {
    private Tune() {}

    public static double of(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }
}
