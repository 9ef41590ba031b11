package org.floc.kinetics.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lays a listing out as statements in chunks. A node with one user stays inside that user's statement; any other gets
 * a statement and a local variable, and also a slot in the work array if another chunk needs it. Nodes that depend on
 * no state go to chunks of their own. A root is a chunk by itself. The cost is linear in the number of nodes.
 */
final class Compiler {
    /** HotSpot interprets for ever a method of more than 8000 bytes. These sizes are upper estimates. */
    private static final int CHUNK_BYTES = 7000;
    private static final int STATEMENT_BYTES = 400;
    private static final int LOAD_BYTES = 6;
    private static final int OP_BYTES = 9;
    private static final int STORE_BYTES = 14;

    private final Listing listing;
    private final boolean[] statement;
    private final int[] bytes;
    private final int[] chunkOf;
    private final int[] slots;
    /** By the number of the chunk, which is in one of the two. */
    private final Map<Integer, ChunkWriter> writers = new HashMap<>();
    private final Map<Integer, Expr> roots = new HashMap<>();
    private final Map<Expr, List<Integer>> outputsOf = new LinkedHashMap<>();
    private int chunkCount;
    private int slotCount;
    private int room;

    private Compiler(Listing listing) {
        this.listing = listing;
        statement = new boolean[listing.nodes.size()];
        bytes = new int[statement.length];
        chunkOf = new int[statement.length];
        slots = new int[statement.length];
        Arrays.fill(slots, -1);
        for (int i = 0; i < listing.outputs.size(); i++) {
            outputsOf.computeIfAbsent(listing.outputs.get(i), key -> new ArrayList<>()).add(i);
        }
    }

    static Program compile(Listing listing) {
        Compiler compiler = new Compiler(listing);
        compiler.chooseStatements();
        compiler.distribute(false);
        int prepared = compiler.chunkCount;
        compiler.distribute(true);
        compiler.assignSlots();
        compiler.write();
        List<Supplier<Chunk>> chunks = IntStream.range(0, compiler.chunkCount).mapToObj(compiler::finish).toList();
        return new Program(chunks.subList(0, prepared), chunks.subList(prepared, chunks.size()), compiler.slotCount,
                listing.outputs.size());
    }

    private Supplier<Chunk> finish(int chunk) {
        if (roots.containsKey(chunk)) {
            return RootChunk.of(roots.get(chunk), node -> slots[listing.place(node)]);
        }
        Chunk code = writers.get(chunk).finish();
        return () -> code;
    }

    private void chooseStatements() {
        int[] users = new int[statement.length];
        for (Expr node : listing.nodes) {
            for (Expr operand : operands(node)) {
                users[listing.place(operand)] += operand.varying == node.varying && node.op != Op.ROOT ? 1 : 2;
            }
        }
        for (int i = 0; i < statement.length; i++) {
            Expr node = listing.nodes.get(i);
            bytes[i] = OP_BYTES + 2 * LOAD_BYTES;
            for (Expr operand : operands(node)) {
                bytes[i] += statement[listing.place(operand)] ? 0 : bytes[listing.place(operand)] - LOAD_BYTES;
            }
            statement[i] = node.op == Op.ROOT || !node.isLeaf()
                    && (users[i] > 1 || outputsOf.containsKey(node) || bytes[i] > STATEMENT_BYTES);
        }
    }

    private void distribute(boolean varying) {
        room = 0;
        for (int i = 0; i < statement.length; i++) {
            Expr node = listing.nodes.get(i);
            if (node.op == Op.ROOT && node.varying == varying) {
                roots.put(chunkCount, node);
                chunkOf[i] = chunkCount++;
                room = 0;
            } else if (statement[i] && node.varying == varying) {
                chunkOf[i] = reserve(bytes[i] + 2 * STORE_BYTES);
            }
        }
    }

    /** The last chunk if it has that much room, and otherwise a new one. */
    private int reserve(int size) {
        if (size > room) {
            writers.put(chunkCount++,
                    new ChunkWriter(node -> slots[listing.place(node)], node -> statement[listing.place(node)]));
            room = CHUNK_BYTES;
        }
        room -= size;
        return chunkCount - 1;
    }

    private void assignSlots() {
        for (int i = statement.length - 1; i >= 0; i--) {
            Expr node = listing.nodes.get(i);
            if (statement[i] && outputsOf.containsKey(node) && !isWrittenAtOnce(node)) {
                spill(i);
            }
            for (Expr operand : operands(node)) {
                int place = listing.place(operand);
                if (!statement[place]) {
                    chunkOf[place] = chunkOf[i];
                } else if (chunkOf[place] != chunkOf[i]) {
                    spill(place);
                }
            }
        }
    }

    private void spill(int place) {
        if (slots[place] < 0) {
            slots[place] = slotCount++;
        }
    }

    /** Whether an output is stored by its own statement. The others are copied at the end. */
    private boolean isWrittenAtOnce(Expr node) {
        return node.varying && !node.isLeaf() && node.op != Op.ROOT && outputsOf.get(node).size() == 1;
    }

    private void write() {
        for (int i = 0; i < statement.length; i++) {
            Expr node = listing.nodes.get(i);
            if (statement[i] && node.op != Op.ROOT) {
                writers.get(chunkOf[i]).define(node);
                if (outputsOf.containsKey(node) && isWrittenAtOnce(node)) {
                    writers.get(chunkOf[i]).output(node, outputsOf.get(node).getFirst());
                }
            }
        }
        outputsOf.forEach((node, indices) -> {
            if (!isWrittenAtOnce(node)) {
                indices.forEach(index -> writers.get(reserve(STORE_BYTES)).output(node, index));
            }
        });
    }

    /** The operands that have to be computed. */
    private static List<Expr> operands(Expr node) {
        if (node.op == Op.ROOT || node.op == Op.ARGUMENTS) {
            return node.operands().stream().filter(operand -> !operand.isLeaf()).toList();
        }
        boolean left = node.left != null && !node.left.isLeaf();
        boolean right = node.right != null && !node.right.isLeaf();
        return left && right ? List.of(node.left, node.right) : left ? List.of(node.left)
                : right ? List.of(node.right) : List.of();
    }
}
