package dev.lpc.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's {@code equals} and {@code hashCode}, with the results that {@link java.lang.runtime.ObjectMethods} gives. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final GeneratorAdapter code;
    private final Type record;
    private final List<Handle> fields;

    private RecordMethods(MethodNode method, InvokeDynamicInsnNode call) {
        code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        record = (Type) call.bsmArgs[0];
        fields = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }

    static boolean suits(InvokeDynamicInsnNode call) {
        return call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !call.name.equals("toString");
    }

    /** The call is all that the method does. */
    static void replaceBody(MethodNode method, InvokeDynamicInsnNode call) {
        method.instructions.clear();
        method.localVariables = null;
        RecordMethods writer = new RecordMethods(method, call);
        if (call.name.equals("equals")) writer.writeEquals();
        else writer.writeHashCode();
    }

    private void writeEquals() {
        Label different = code.newLabel();
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.loadThis();
            code.getField(record, field.getName(), type);
            code.loadArg(0);
            code.checkCast(record);
            code.getField(record, field.getName(), type);
            if (type.getSort() >= Type.ARRAY) {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            } else {
                callBox("compare", type, 2);
                code.ifZCmp(GeneratorAdapter.NE, different);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.visitFrame(Opcodes.F_NEW, 2, new Object[] {record.getInternalName(), "java/lang/Object"}, 0, null);
        code.push(false);
        code.returnValue();
    }

    private void writeHashCode() {
        code.push(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.push(31);
            code.visitInsn(Opcodes.IMUL);
            code.loadThis();
            code.getField(record, field.getName(), type);
            if (type.getSort() >= Type.ARRAY) code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            else callBox("hashCode", type, 1);
            code.visitInsn(Opcodes.IADD);
        }
        code.returnValue();
    }

    /** Calls a static method of a primitive's box, as in {@code Long.compare}. */
    private void callBox(String name, Type primitive, int arguments) {
        Class<?> box = switch (primitive.getSort()) {
            case Type.BOOLEAN -> Boolean.class;
            case Type.BYTE -> Byte.class;
            case Type.CHAR -> Character.class;
            case Type.SHORT -> Short.class;
            case Type.INT -> Integer.class;
            case Type.LONG -> Long.class;
            case Type.FLOAT -> Float.class;
            default -> Double.class;
        };
        String descriptor = "(" + primitive.getDescriptor().repeat(arguments) + ")I";
        code.invokeStatic(Type.getType(box), new Method(name, descriptor));
    }
}
