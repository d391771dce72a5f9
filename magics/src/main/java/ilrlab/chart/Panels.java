package ilrlab.chart;

import ilrlab.image.Picture;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;

/** Pictures side by side, each above a magnified detail. Large ones are scaled down here, for display only. */
public final class Panels {
    private static final int TOTAL_WIDTH = 900;
    private static final int MAX_SIDE = 380;
    private static final int GAP = 8;
    private static final int CAPTION = 24;
    private static final int DETAIL_SIDE = 54;
    private static final int FRAME = 0xE69F00;

    /** The pixels of a picture that a panel shows. */
    private record Region(int left, int top, int width, int height) {}

    private Panels() {}

    /** The pictures are of one size, and the detail is where the last of them varies most. */
    public static BufferedImage of(Map<String, Picture> captioned) {
        List<Picture> pictures = List.copyOf(captioned.values());
        Picture last = pictures.get(pictures.size() - 1);
        Region whole = new Region(0, 0, last.width(), last.height());
        int side = Math.min(MAX_SIDE, TOTAL_WIDTH / pictures.size() - GAP);
        Region detail = busiest(last, side / Math.max(2, side / DETAIL_SIDE));
        double scale = (double) side / Math.max(last.width(), last.height());
        int width = Math.max(1, (int) (last.width() * scale));
        int height = Math.max(1, (int) (last.height() * scale));
        int zoom = side / Math.max(detail.width(), detail.height());
        BufferedImage image = new BufferedImage(
                pictures.size() * (side + GAP) - GAP,
                CAPTION + height + GAP + detail.height() * zoom,
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        int left = 0;
        for (Map.Entry<String, Picture> panel : captioned.entrySet()) {
            graphics.drawImage(scaled(panel.getValue(), whole, width, height), left, CAPTION, null);
            graphics.drawImage(
                    scaled(panel.getValue(), detail, detail.width() * zoom, detail.height() * zoom),
                    left,
                    CAPTION + height + GAP,
                    null);
            graphics.setColor(new Color(FRAME));
            graphics.drawRect(
                    left + (int) (detail.left() * scale),
                    CAPTION + (int) (detail.top() * scale),
                    (int) (detail.width() * scale) - 1,
                    (int) (detail.height() * scale) - 1);
            if (StaticChart.canDraw()) {
                graphics.setColor(Color.BLACK);
                graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
                graphics.drawString(panel.getKey(), left, CAPTION - 8);
            }
            left += side + GAP;
        }
        graphics.dispose();
        return image;
    }

    private static Region busiest(Picture picture, int side) {
        int width = Math.min(side, picture.width());
        int height = Math.min(side, picture.height());
        Region best = new Region(0, 0, width, height);
        long most = 0;
        for (int top = 0; top + height <= picture.height(); top += DETAIL_SIDE / 2) {
            for (int left = 0; left + width <= picture.width(); left += DETAIL_SIDE / 2) {
                long variation = 0;
                for (int y = top; y + 1 < top + height; y += 2) {
                    for (int pixel = y * picture.width() + left;
                            pixel + 1 < y * picture.width() + left + width;
                            pixel += 2) {
                        long step = (long) picture.sample(0, pixel) - picture.sample(0, pixel + picture.width() + 1);
                        variation += step * step;
                    }
                }
                if (variation > most) {
                    most = variation;
                    best = new Region(left, top, width, height);
                }
            }
        }
        return best;
    }

    /** Each pixel shown is the mean of those that it covers, over white where the picture is transparent. */
    private static BufferedImage scaled(Picture picture, Region region, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            int top = (int) ((long) y * region.height() / height);
            int bottom = Math.max(top + 1, (int) ((y + 1L) * region.height() / height));
            for (int x = 0; x < width; x++) {
                int left = (int) ((long) x * region.width() / width);
                int right = Math.max(left + 1, (int) ((x + 1L) * region.width() / width));
                Region covered = new Region(region.left() + left, region.top() + top, right - left, bottom - top);
                int rgb = 0;
                for (int channel = 0; channel < 3; channel++) {
                    rgb = rgb << 8 | mean(picture, Math.min(channel, picture.channels() - 1), covered);
                }
                image.setRGB(x, y, rgb);
            }
        }
        return image;
    }

    private static int mean(Picture picture, int channel, Region region) {
        double darkness = 0;
        for (int y = region.top(); y < region.top() + region.height(); y++) {
            for (int x = region.left(); x < region.left() + region.width(); x++) {
                int pixel = y * picture.width() + x;
                double opacity = picture.hasAlpha()
                        ? (double) picture.sample(picture.channels(), pixel) / picture.fullScale()
                        : 1;
                darkness += opacity * (picture.fullScale() - picture.sample(channel, pixel));
            }
        }
        return (int) Math.round(255 * (1 - darkness / picture.fullScale() / region.width() / region.height()));
    }
}
