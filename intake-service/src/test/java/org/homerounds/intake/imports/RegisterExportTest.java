package org.homerounds.intake.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.Register;
import org.homerounds.sheets.Decisions;
import org.homerounds.sheets.Proposal;
import org.homerounds.sheets.RegisterDraft;
import org.homerounds.sheets.RegisterSheets;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.sheets.SheetFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The entries here are built from their records' own components, so a field that is added is tested with no change. */
class RegisterExportTest {
    private static final List<Register<?>> REGISTERS = List.of(
            Register.PATIENTS,
            Register.CAREGIVERS,
            Register.SERVICES,
            Register.SKILLS,
            Register.VEHICLES,
            Register.HOLIDAYS);
    private static final Set<String> REFERENCES =
            Set.of("id", "skills", "service", "secondService", "vehicle", "preferredCaregivers", "refusedCaregivers");

    private int made;

    @ParameterizedTest
    @ValueSource(strings = {"en", "tr"})
    void everyFieldOfEveryEntryComesBack(String language) throws ReflectiveOperationException {
        Map<String, List<ObjectNode>> stored = new HashMap<>();
        for (Register<?> register : REGISTERS) {
            stored.put(register.name(), List.of(Json.tree(full(register.type(), ""), ObjectNode.class)));
        }
        SheetFile workbook =
                new SheetFile("registers.xlsx", RegisterSheets.write(stored, Locale.forLanguageTag(language)));

        RegisterDraft read = RegisterSheets.read(List.of(workbook), null, SheetChoices.NONE);

        assertThat(read.faults()).isEmpty();
        for (Map<String, List<ObjectNode>> into : List.of(Map.<String, List<ObjectNode>>of(), stored)) {
            Proposal proposal = RegisterSheets.propose(read.draft(), Decisions.NONE, into);
            assertThat(proposal.faults()).isEmpty();
            assertThat(proposal.entries())
                    .hasSameSizeAs(REGISTERS)
                    .allSatisfy(entry -> assertThat(entry.document())
                            .isEqualTo(stored.get(entry.register()).get(0)));
        }
    }

    private Object full(Type type, String field) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            Type[] of = generic.getActualTypeArguments();
            if (generic.getRawType() == Map.class) {
                return Map.of(full(of[0], field), full(of[1], field));
            }
            return Stream.of(full(of[0], field), full(of[0], field)).distinct().toList();
        }
        Class<?> plain = (Class<?>) type;
        if (!plain.isRecord()) {
            return plain.isEnum()
                    ? plain.getEnumConstants()[++made % plain.getEnumConstants().length]
                    : simple(plain, field);
        }
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : plain.getRecordComponents()) {
            boolean ofItem = component.getName().equals("id") && !field.isEmpty();
            values.add(ofItem ? "k" + ++made : full(component.getGenericType(), component.getName()));
        }
        Class<?>[] types = Stream.of(plain.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return plain.getDeclaredConstructor(types).newInstance(values.toArray());
    }

    private Object simple(Class<?> type, String field) {
        made++;
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "string" -> REFERENCES.contains(field) ? "one" : " =Şöyle, \"" + made + "\"\nso";
            case "int", "integer" -> made;
            case "double" -> made + 0.125;
            case "boolean" -> true;
            case "localdate" -> LocalDate.of(2027, 1, 1).plusDays(made);
            case "localtime" -> LocalTime.MIDNIGHT.plusMinutes(7L * made);
            default -> throw new AssertionError("Give a value of " + type + " here, for " + field);
        };
    }
}
