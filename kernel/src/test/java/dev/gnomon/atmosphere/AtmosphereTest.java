package dev.gnomon.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gnomon.atmosphere.internal.Ozone;
import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.sun.Site;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AtmosphereTest {
    @Test
    void ozoneOverCalifornia() {
        assertThat(Ozone.columnAtmCm(new Site(36, -122, 0), 185)).isCloseTo(0.3212, within(5e-5));
    }

    @Test
    void waterAtTwentyDegreesAndHalfSaturation() {
        // Vapour pressure 11.69 hPa and a scale height of 2.159 km.
        assertThat(WaterModel.GUEYMARD.precipitableWaterCm(20, 50, 1000)).isCloseTo(1.867, within(0.003));
        assertThat(WaterModel.GARRISON_ADLER.precipitableWaterCm(20, 50, 1000)).isCloseTo(1.847, within(0.003));
    }

    @Property(seed = "2")
    void turbidityInvertsTheClearBeam(
            @ForAll @DoubleRange(min = 1, max = 13) double linke,
            @ForAll @DoubleRange(min = 1, max = 10) double airMass) {
        Turbidity turbidity = new Turbidity(800);
        assertThat(turbidity.linke(turbidity.clearDniWm2(linke, 1361, airMass), 1361, airMass))
                .isCloseTo(linke, within(1e-9));
    }
}
