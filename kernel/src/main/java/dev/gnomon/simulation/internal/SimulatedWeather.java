package dev.gnomon.simulation.internal;

import dev.gnomon.sun.Site;

/** Made-up weather as a smooth function of time and a seed, so that any stretch can be made on its own. */
final class SimulatedWeather {
    private static final double MINUTES_PER_DAY = 1440;

    private final Site site;
    private final long seed;
    private final double cloudiness;

    SimulatedWeather(Site site, long seed, double cloudiness) {
        this.site = site;
        this.seed = seed;
        this.cloudiness = cloudiness;
    }

    double tempAirC(double minute) {
        double season = Math.cos(2 * Math.PI * (minute / MINUTES_PER_DAY - 200) / 365.25) * site.latitudeDeg() / 5;
        return 30
                - Math.abs(site.latitudeDeg()) / 3
                - 0.005 * site.altitudeM()
                + season
                + 5 * afternoon(minute)
                + 3 * noise(1, minute / 3000);
    }

    double relativeHumidityPercent(double minute) {
        return 52 - 16 * afternoon(minute) + 20 * noise(2, minute / 2500);
    }

    double pressureHpa(double minute) {
        return site.standardPressureHpa() * (1 + 0.008 * noise(3, minute / 4000));
    }

    double aod550(double minute, double usual) {
        return usual * Math.exp(0.7 * noise(4, minute / 2000));
    }

    /** Returns how much of the sky is cloud, from 0 to 1. */
    double cover(double minute) {
        return unit(2.6 * (cloudiness - 0.5) * 2 + 0.5 + 1.5 * noise(5, minute / 900) + 0.5 * noise(6, minute / 150));
    }

    /** Returns the share of the beam that passes the clouds. */
    double beamShare(double minute, double cover) {
        double thickness = 0.5 + 0.35 * noise(7, minute / 17) + 0.15 * noise(8, minute / 3);
        return 1 - unit((cover * 1.2 - thickness) * 5) * unit(cover * 20);
    }

    /** Returns the share of the blocked beam that still arrives, as diffuse light. */
    double cloudGlow(double minute) {
        return 0.3 + 0.15 * noise(9, minute / 40);
    }

    /** Returns smooth noise from -1 to 1 that changes over a unit of {@code position}. */
    double noise(int channel, double position) {
        long cell = (long) Math.floor(position);
        double x = position - cell;
        double from = hash(channel, cell);
        return from + (hash(channel, cell + 1) - from) * x * x * (3 - 2 * x);
    }

    private double afternoon(double minute) {
        return Math.cos(2 * Math.PI * ((minute + 4 * site.longitudeDeg()) / MINUTES_PER_DAY - 15.0 / 24));
    }

    /** The SplitMix64 finaliser (Steele, Lea and Flood 2014). */
    private double hash(int channel, long cell) {
        long z = ((seed * 1_000_003 + channel) * 0x632BE59BD9B4E019L) + cell * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return (z ^ (z >>> 31)) * 0x1p-63;
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(value, 1));
    }
}
