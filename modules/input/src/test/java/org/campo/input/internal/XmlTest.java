package org.campo.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class XmlTest {
    private static Xml parse(String text) {
        return Xml.parse(text.getBytes(StandardCharsets.UTF_8), "a.xml");
    }

    @Test
    void anElementKnowsItsLineAndLosesItsPrefix() {
        Xml found = parse("<a><b>\n<gx:c k='v'> x &amp; <![CDATA[<y>]]> </gx:c></b></a>")
                .descendants("c")
                .get(0);
        assertThat(found.place()).isEqualTo("a.xml, line 2");
        assertThat(found.text()).isEqualTo("x & <y>");
        assertThat(found.attribute("k")).contains("v");
    }

    @Test
    void entitiesDeepNestingAndDamageAreRefused() {
        assertThatThrownBy(() -> parse("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> parse("<!DOCTYPE a SYSTEM 'absent.dtd'><a/>")).hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> parse("<a>".repeat(200))).hasMessageContaining("nested over 100");
        assertThatThrownBy(() -> parse("<a>\n</b>")).hasMessageStartingWith("a.xml, line 2: not valid XML");
    }
}
