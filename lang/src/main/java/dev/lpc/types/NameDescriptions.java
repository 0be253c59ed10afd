package dev.lpc.types;

import dev.lpc.ir.Binder;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypePrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Describes what the checker knows of names, for the prompt and for editors. */
final class NameDescriptions {
    static final NameInfo DIMENSION = new NameInfo("d", NameInfo.Kind.VALUE, "Int", null);

    private final DefinitionChecker definitions;

    NameDescriptions(DefinitionChecker definitions) {
        this.definitions = definitions;
    }

    /** The values and types that a file can see, in alphabetical order. */
    List<NameInfo> in(Namespace namespace) {
        List<NameInfo> names = new ArrayList<>(List.of(DIMENSION));
        namespace.visibleValues().forEach((text, referent) -> {
            if (!text.equals(DIMENSION.text())) names.add(of(referent));
        });
        namespace
                .visibleTypes()
                .forEach((text, place) -> names.add(new NameInfo(text, NameInfo.Kind.TYPE, null, place)));
        for (String text : TypeReader.BUILT_IN) names.add(new NameInfo(text, NameInfo.Kind.TYPE, null, null));
        for (DataType type : List.of(DataType.REAL, DataType.OUTCOME, DataType.PROCESS)) {
            if (namespace.sees(type)) names.add(new NameInfo(type.name(), NameInfo.Kind.TYPE, null, null));
        }
        names.sort(Comparator.comparing(NameInfo::text));
        return List.copyOf(names);
    }

    NameInfo of(Referent referent) {
        if (referent instanceof Declared declared) return of(declared);
        if (referent instanceof Referent.Variant variant) {
            String type = TypePrinter.print(Scheme.of(variant.constructor()).type());
            return new NameInfo(variant.constructor().name(), NameInfo.Kind.CONSTRUCTOR, type, variant.place());
        }
        Binder binder = ((Referent.Local) referent).binder();
        Type type = binder.declaredType();
        NameInfo.Kind kind = binder.isLinear() ? NameInfo.Kind.LINEAR_VARIABLE : NameInfo.Kind.VARIABLE;
        return new NameInfo(binder.name(), kind, type.isUnknown() ? null : TypePrinter.print(type), binder.span());
    }

    private NameInfo of(Declared declared) {
        Scheme scheme = definitions.knownScheme(declared).orElse(null);
        if (scheme == null) return new NameInfo(declared.name(), NameInfo.Kind.VALUE, null, declared.definition.span());
        // Only the signature's own words say that two sides have equal sizes.
        String type = scheme.equalSizes().isEmpty() || declared.signature == null
                ? TypePrinter.print(scheme.type())
                : declared.signature
                        .type()
                        .span()
                        .text()
                        .replaceAll("--[^\r\n]*", "")
                        .replaceAll("\\s+", " ");
        return new NameInfo(declared.name(), kind(scheme.type().head()), type, declared.definition.span());
    }

    private static NameInfo.Kind kind(Type type) {
        if (type instanceof Type.Clifford) return NameInfo.Kind.CLIFFORD;
        return type instanceof Type.Function || type instanceof Type.Linear
                ? NameInfo.Kind.FUNCTION
                : NameInfo.Kind.VALUE;
    }
}
