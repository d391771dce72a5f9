package ilrlab.benchmarks;

import ilrlab.files.ImageFiles;
import ilrlab.image.Denoiser;
import ilrlab.image.Model;
import ilrlab.image.Quality;
import ilrlab.image.Restoration;
import ilrlab.solver.Solver;
import ilrlab.vector.Simd;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Scanner;

/** For each line "model threads folder" it restores the folder's noisy.png, and answers with the seconds and PSNR. */
public final class DenoiseTimer {
    private DenoiseTimer() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (!Simd.awaitStencils()) {
            throw new IllegalStateException("The SIMD stencils are not in use");
        }
        Scanner requests = new Scanner(System.in, StandardCharsets.UTF_8);
        while (requests.hasNext()) {
            Denoiser denoiser = Denoiser.of(Model.named(requests.next()))
                    .solver(Solver.of("ilr").threads(requests.nextInt()));
            Path folder = Path.of(requests.nextLine().strip());
            Restoration done = denoiser.restore(
                    ImageFiles.open(folder.resolve("noisy.png")).picture());
            double psnr =
                    Quality.psnr(ImageFiles.open(folder.resolve("clean.png")).picture(), done.picture());
            System.out.println(done.seconds() + " " + psnr);
        }
    }
}
