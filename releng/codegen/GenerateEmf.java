import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClassifier;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's model generator without an Eclipse workspace. Arguments: the genmodel file, and the folder that stands in
 * for the model's project.
 */
public final class GenerateEmf {
    private GenerateEmf() {
    }

    public static void main(String[] args) throws IOException {
        GenModel genModel = load(Path.of(args[0]));
        EcorePlugin.getPlatformResourceMap().put(genModel.getModelPluginID(), URI.createFileURI(args[1] + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(GenModelPackage.eINSTANCE.getNsURI(),
                GenModelGeneratorAdapterFactory.DESCRIPTOR);
        var generator = new Generator();
        generator.setInput(genModel);
        stopOnError(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        numberInOrderOfFile(genModel.getGenPackages().getFirst(), Path.of(args[1]));
    }

    /** EMF numbers all classes before all choices, so that a new class would renumber every choice. */
    private static void numberInOrderOfFile(GenPackage types, Path project) throws IOException {
        Path file = project.resolve("src-gen")
                .resolve(types.getQualifiedPackageInterfaceName().replace('.', '/') + ".java");
        String source = Files.readString(file);
        for (GenClassifier type : types.getGenClassifiers()) {
            String constant = "int " + types.getClassifierID(type) + " = ";
            source = source.replace(constant + types.getClassifierValue(type) + ";",
                    constant + types.getEcorePackage().getEClassifiers().indexOf(type.getEcoreClassifier()) + ";");
        }
        Files.writeString(file, source);
    }

    /** The genmodel need list no classes: it is reconciled with its Ecore file here. */
    private static GenModel load(Path file) {
        var resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        var genModel = (GenModel) resources.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
        genModel.reconcile();
        genModel.setCanGenerate(true);
        genModel.setValidateModel(true);
        stopOnError(genModel.diagnose());
        return genModel;
    }

    private static void stopOnError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic);
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic) {
        Throwable cause = diagnostic.getException();
        System.err.println(diagnostic.getMessage() + (cause == null ? "" : ": " + cause));
        diagnostic.getChildren().forEach(GenerateEmf::print);
    }
}
