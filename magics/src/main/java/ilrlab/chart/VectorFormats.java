package ilrlab.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes a drawing as SVG or PDF. Text becomes outlines, so that the file needs no font and embeds none. */
final class VectorFormats {
    private VectorFormats() {}

    static void svg(float width, float height, Consumer<Graphics2D> drawing, OutputStream out) throws IOException {
        VectorGraphics2D graphics = new VectorGraphics2D() {
            @Override
            public void drawString(String text, float x, float y) {
                drawGlyphVector(getFont().createGlyphVector(getFontRenderContext(), text), x, y);
            }

            @Override
            public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
                fill(glyphs.getOutline(x, y));
            }
        };
        drawing.accept(graphics);
        new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(width, height))
                .writeTo(out);
    }

    static void pdf(float width, float height, Consumer<Graphics2D> drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
            drawing.accept(graphics);
            graphics.dispose();
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.save(out);
        }
    }
}
