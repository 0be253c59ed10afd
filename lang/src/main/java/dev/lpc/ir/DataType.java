package dev.lpc.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A named classical type with its constructors, told from others by identity. {@code Int} and its like have none. */
public final class DataType {
    public static final DataType INT = new DataType("Int", List.of());
    public static final DataType BOOL = new DataType("Bool", List.of());
    public static final DataType LIST = new DataType("List", List.of(Variable.rigid("a", Sort.CLASSICAL)));

    public static final DataType REAL = new DataType("Real", List.of());
    public static final DataType OUTCOME = new DataType("Outcome", List.of());
    public static final DataType PROCESS =
            new DataType("Process", List.of(Variable.rigid("t", Sort.SHAPE), Variable.rigid("a", Sort.CLASSICAL)));

    /** The hint for a program that looks into an outcome. */
    public static final String HOW_TO_USE_OUTCOMES =
            "An outcome is not known while the circuit is built, so nothing can branch on it."
                    + " `correct p m` applies the Pauli p^m.";

    private static final String TUPLE = "()";
    private static final Map<Integer, DataType> TUPLES = new ConcurrentHashMap<>();

    private final String name;
    private final List<Variable> parameters;
    private final List<Constructor> constructors = new ArrayList<>();

    public DataType(String name, List<Variable> parameters) {
        this.name = name;
        this.parameters = parameters;
    }

    /** The type of tuples of this size; size 0 is the unit type. */
    public static DataType tuple(int size) {
        return TUPLES.computeIfAbsent(size, DataType::newTuple);
    }

    private static DataType newTuple(int size) {
        List<Variable> items = new ArrayList<>();
        for (int i = 0; i < size; i++) items.add(Variable.rigid("a" + i, Sort.CLASSICAL));
        DataType type = new DataType(TUPLE, items);
        type.declare(TUPLE, List.copyOf(items));
        return type;
    }

    /** Adds a constructor. They come after the type, because their fields may mention it. */
    public Constructor declare(String constructorName, List<Type> fields) {
        Constructor constructor = new Constructor(this, constructors.size(), constructorName, fields);
        constructors.add(constructor);
        return constructor;
    }

    public String name() {
        return name;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public List<Constructor> constructors() {
        // The built-in ones are made by their own class, which would otherwise need this one to start, and this one it.
        if (equals(BOOL)) return List.of(Constructor.FALSE, Constructor.TRUE);
        if (equals(LIST)) return List.of(Constructor.NIL, Constructor.CONS);
        return Collections.unmodifiableList(constructors);
    }

    public boolean isTuple() {
        return name.equals(TUPLE);
    }

    @Override
    public String toString() {
        return name;
    }
}
