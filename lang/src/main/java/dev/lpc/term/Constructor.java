package dev.lpc.term;

import java.util.List;

/** A constructor of a data type. The types of its fields may mention the data type's parameters. */
public record Constructor(DataType owner, int tag, String name, List<Type> fields) {
    public static final Constructor FALSE = DataType.BOOL.constructors().get(0);
    public static final Constructor TRUE = DataType.BOOL.constructors().get(1);
    public static final Constructor NIL = DataType.LIST.constructors().get(0);
    public static final Constructor CONS = DataType.LIST.constructors().get(1);

    public static Constructor tuple(int size) {
        return DataType.tuple(size).constructors().get(0);
    }

    /** The types of the fields in the instance of the data type that has these arguments. */
    public List<Type> fieldsAt(List<Type> arguments) {
        return fields.stream()
                .map(field -> field.substitute(owner.parameters(), arguments))
                .toList();
    }
}
