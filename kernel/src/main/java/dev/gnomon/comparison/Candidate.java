package dev.gnomon.comparison;

import dev.gnomon.instruments.Circumsolar;
import dev.gnomon.series.Component;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Something that deviations may depend on, with its value for each pair. */
record Candidate(String name, String unit, double[] values) {
    private static final String IRRADIANCE = "W/m²";

    /** Returns all that the records allow. One whose source is lacking has only NaN. */
    static List<Candidate> all(Campaign campaign, Pairs pairs, List<String> columns) {
        List<Candidate> all = new ArrayList<>();
        all.add(new Candidate("reference", campaign.component == null ? "" : IRRADIANCE, pairs.reference()));
        all.add(new Candidate(
                "month", "", IntStream.of(pairs.months()).asDoubleStream().toArray()));
        double[] circumsolar = pairs.mean(campaign.records.column(Circumsolar.COLUMN));
        double[] dni = campaign.referenceOf(Component.DNI);
        double[] meanDni = pairs.mean(dni);
        int size = meanDni.length;
        all.add(new Candidate(Circumsolar.COLUMN, IRRADIANCE, circumsolar));
        all.add(of("circumsolar_share_of_dni", "", size, i -> Circumsolar.shareOfDni(circumsolar[i], meanDni[i])));
        Site site = campaign.site;
        SunTrack sun = campaign.sun;
        if (site != null && sun != null) {
            double[] zenithDeg = pairs.mean(sun.zenithDeg());
            double[] dhi = pairs.mean(campaign.referenceOf(Component.DHI));

            Clearness clearness = new Clearness(campaign.records.epochMillis(), dni, site, sun);
            all.add(of("elevation", "°", size, i -> 90 - zenithDeg[i]));
            all.add(new Candidate("azimuth", "°", pairs.mean(row -> azimuthDeg(campaign.middle(row), site))));
            all.add(new Candidate("linke_turbidity", "", pairs.mean(clearness.linke())));
            all.add(new Candidate("clear_sky_index", "", pairs.mean(clearness.hourlyClearSkyIndex())));
            all.add(of(
                    "circumsolar_horizontal",
                    IRRADIANCE,
                    size,
                    i -> Circumsolar.horizontalWm2(circumsolar[i], zenithDeg[i])));
            all.add(of(
                    "circumsolar_share_of_dhi",
                    "",
                    size,
                    i -> Circumsolar.shareOfDhi(circumsolar[i], dhi[i], zenithDeg[i])));
        }
        for (String column : columns) {
            all.removeIf(candidate -> candidate.name.equals(column));
            all.add(new Candidate(column, "", pairs.mean(campaign.column(column))));
        }
        return all;
    }

    private static Candidate of(String name, String unit, int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Candidate(name, unit, values);
    }

    /** South of the equator the sun crosses north, so west is taken as negative to keep the day in one piece. */
    private static double azimuthDeg(long epochMillis, Site site) {
        SunPosition sun = Sun.position(Instant.ofEpochMilli(epochMillis), site);
        return site.latitudeDeg() < 0 && sun.azimuthDeg() > 180 ? sun.azimuthDeg() - 360 : sun.azimuthDeg();
    }
}
