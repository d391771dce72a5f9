// Remakes the manual's figures. From the project's folder: ./ilr run docs/pictures/remake.jsh
// The other pictures here are screenshots of the examples that they stand beside.

%%method mine --quiet
beta = F'y/max(|G|^2, 2*|d|*|y|)
inertia = min(0.1, 1/(k^2*|s|))
rho = 0.5; gamma = 1.8

%profile --suite xia2025 --n 1000 --method mine,ilr,vrmilp,ihcgpm --metric evaluations --quiet --figure docs/pictures/race.png
%profile --suite xia2025 --n 1000 --method ilr,vrmilp,ihcgpm --metric evaluations --quiet --figure docs/pictures/profile.png
%tune --method ilr --vary gamma=1:1.9 --vary rho=0.3:0.9 --n 1000 --search race --quiet --figure docs/pictures/tune.png
%solve "exp(x) - 2 + x[i-1]/10" --method ilr,wf,auto --against iterations,evaluations --quiet --figure docs/pictures/solve.png
%solve "4x - x[i-1,j] - x[i+1,j] - x[i,j-1] - x[i,j+1] - if(j == 1, 5, 0)" --n 40x60 --method auto --quiet --heatmap docs/pictures/grid.png
%solve "4x - x[i-1,j] - x[i+1,j] - x[i,j-1] - x[i,j+1] - 6*exp(x)/21^2" --n 20x20 --start 0 --method auto,dfsane,ilr --against evaluations --quiet --figure docs/pictures/auto.png
%explain "F[1] = 2x[1] + x[2] - 2.1; F[2] = 2x[2] - x[1] + 0.8" --set nonneg --start [3, 0.5] --quiet --figure docs/pictures/explain.png
%recover --n 1024 --method ilr,auto --quiet --pictures docs/pictures/recovery.png

// A figure is saved for print, at three times the size that a page needs.
for (String name : List.of("race", "profile", "tune", "solve", "grid", "auto", "explain", "recovery")) {
    File file = new File("docs/pictures/" + name + ".png");
    BufferedImage large = javax.imageio.ImageIO.read(file);
    var small = new BufferedImage(large.getWidth() / 3, large.getHeight() / 3, BufferedImage.TYPE_INT_RGB);
    var scaled = large.getScaledInstance(small.getWidth(), small.getHeight(), java.awt.Image.SCALE_AREA_AVERAGING);
    small.createGraphics().drawImage(scaled, 0, 0, null);
    javax.imageio.ImageIO.write(small, "png", file);
}

// Noise does not compress, so this shows a detail.
var denoised = %denoise camera --noise 0.7 --quiet
var pair = new BufferedImage(410, 200, BufferedImage.TYPE_BYTE_GRAY);
var pen = pair.createGraphics();
pen.fillRect(0, 0, 410, 200);
pen.drawImage(denoised.noisy().getSubimage(140, 50, 200, 200), 0, 0, null);
pen.drawImage(denoised.image().getSubimage(140, 50, 200, 200), 210, 0, null);
javax.imageio.ImageIO.write(pair, "png", new File("docs/pictures/denoise.png"));
