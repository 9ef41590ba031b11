package org.floc.kinetics.symbolic;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the bytecode of one {@link Chunk}. It can call nothing but a few functions of arithmetic. */
final class ChunkWriter {
    private static final int STATE = 1;
    private static final int PARAMETERS = 2;
    private static final int WORK = 3;
    private static final int OUT = 4;

    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final MethodVisitor code;
    private final Map<Expr, Integer> locals = new HashMap<>();
    private final ToIntFunction<Expr> slots;
    private final Predicate<Expr> isStatement;

    /** The slot of a node in the work array is negative if it has none. */
    ChunkWriter(ToIntFunction<Expr> slots, Predicate<Expr> isStatement) {
        this.slots = slots;
        this.isStatement = isStatement;
        String chunk = Type.getInternalName(Chunk.class);
        type.visit(Opcodes.V21, Opcodes.ACC_FINAL, chunk + "Code", null, "java/lang/Object", new String[] {chunk});
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor);
        code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([D[D[D[D)V", null, null);
    }

    void define(Expr node) {
        compute(node);
        int local = OUT + 1 + 2 * locals.size();
        code.visitVarInsn(Opcodes.DSTORE, local);
        locals.put(node, local);
        if (slots.applyAsInt(node) >= 0) {
            store(WORK, slots.applyAsInt(node), node);
        }
    }

    void output(Expr node, int index) {
        store(OUT, index, node);
    }

    Chunk finish() {
        end(code);
        try {
            Class<?> defined = MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
            return (Chunk) defined.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The JVM refuses the compiled equations", e);
        }
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private void store(int array, int index, Expr node) {
        element(array, index);
        load(node);
        code.visitInsn(Opcodes.DASTORE);
    }

    private void load(Expr node) {
        if (node.op == Op.CONSTANT) {
            code.visitLdcInsn(node.value);
        } else if (node.isLeaf()) {
            element(node.op == Op.STATE ? STATE : PARAMETERS, node.index());
            code.visitInsn(Opcodes.DALOAD);
        } else if (locals.containsKey(node)) {
            code.visitVarInsn(Opcodes.DLOAD, locals.get(node));
        } else if (isStatement.test(node)) {
            element(WORK, slots.applyAsInt(node));
            code.visitInsn(Opcodes.DALOAD);
        } else {
            compute(node);
        }
    }

    private void element(int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        if (index <= Short.MAX_VALUE) {
            code.visitIntInsn(Opcodes.SIPUSH, index);
        } else {
            code.visitLdcInsn(index);
        }
    }

    private void compute(Expr node) {
        if (node.op == Op.STEP) {
            code.visitLdcInsn(0.5);
        }
        load(node.left);
        if (node.right != null) {
            load(node.right);
        }
        switch (node.op) {
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            case NEGATE -> code.visitInsn(Opcodes.DNEG);
            case POWER -> call(Math.class, "pow", "(DD)D");
            case LOG -> call(Math.class, "log", "(D)D");
            case MIN -> call(Inlined.class, "min", "(DD)D");
            case MAX -> call(Inlined.class, "max", "(DD)D");
            case EXP -> call(Inlined.class, "exp", "(D)D");
            case POSITIVE -> call(Inlined.class, "positive", "(D)D");
            case STEP -> {
                call(Math.class, "copySign", "(DD)D");
                code.visitLdcInsn(0.5);
                code.visitInsn(Opcodes.DADD);
            }
            default -> throw new IllegalStateException(node.op + " is no arithmetic");
        }
    }

    private void call(Class<?> owner, String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }
}
