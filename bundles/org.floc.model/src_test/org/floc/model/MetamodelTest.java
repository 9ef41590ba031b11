package org.floc.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Units;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MetamodelTest {
    private static final String ATTRIBUTE = "urn:floc:attribute";

    private static List<EClass> classes() {
        return FlocPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance)
                .map(EClass.class::cast).toList();
    }

    /** All numbers but the diagram's pixels. */
    static Stream<EAttribute> quantities() {
        return classes().stream().filter(type -> !FlocPackage.Literals.POSITION.isSuperTypeOf(type))
                .flatMap(type -> type.getEAttributes().stream())
                .filter(attribute -> new Attribute(attribute).isNumber());
    }

    @Test
    void everyClassAndFeatureIsDocumented() {
        assertEquals(List.of(), classes().stream()
                .flatMap(type -> Stream.<ENamedElement>concat(Stream.of(type), type.getEStructuralFeatures().stream()))
                .filter(part -> Labels.isBlank(EcoreUtil.getDocumentation(part))).map(ENamedElement::getName).toList());
    }

    @ParameterizedTest
    @MethodSource("quantities")
    void everyQuantityDeclaresAUnitThatCanBeTyped(EAttribute quantity) {
        String unit = EcoreUtil.getAnnotation(quantity, ATTRIBUTE, "unit");
        assertNotNull(unit, quantity.getName());
        assertEquals(2, Units.parse("2 " + unit, unit), quantity.getName());
        // Converting to another spelling makes Units read it.
        assertEquals(2, unit.isEmpty() ? 2 : Units.convert(2, "(" + unit + ")", unit), 1e-12, quantity.getName());
    }

    @ParameterizedTest
    @MethodSource("quantities")
    void everyDefaultIsInItsRange(EAttribute quantity) {
        assertTrue(!(quantity.getDefaultValue() instanceof Number value)
                || new Attribute(quantity).range().contains(value.doubleValue()), quantity.getName());
    }
}
