package ilrlab.magics;

import ilrlab.files.AtomicFiles;
import ilrlab.magics.profile.LatexOptions;
import ilrlab.magics.profile.ProfileView;
import ilrlab.text.FileNames;
import ilrlab.text.Internal;
import ilrlab.text.Lists;
import java.nio.file.Path;

/** A study's tables for a paper: {@code p.tables().columns("iterations, residual").save("tables.tex")}. Immutable. */
public final class ProfileTables {
    private final ProfileView view;
    private final LatexOptions options;

    ProfileTables(ProfileView view, LatexOptions options) {
        this.view = view;
        this.options = options;
    }

    @Internal
    public ProfileTables with(LatexOptions chosen) {
        return new ProfileTables(view, chosen);
    }

    /** Each method's columns, parted by commas: iterations, evaluations, seconds, residual, measure, or a file's cost. */
    public ProfileTables columns(String names) {
        return with(options.columns(Lists.split(names)));
    }

    /** Makes them numbered floats, whose captions start with this text. */
    public ProfileTables caption(String text) {
        return with(options.styled(style -> style.withCaption(text)));
    }

    /** Makes them numbered floats. The summary has this label, and the others have -1, -2 and so on after it. */
    public ProfileTables label(String label) {
        return with(options.styled(style -> style.withLabel(label)));
    }

    /** The width of the paper's text, such as 160mm. */
    public ProfileTables width(String length) {
        return with(options.styled(style -> style.withWidth(length)));
    }

    /** Leaves the page breaks to the longtable package. */
    public ProfileTables longtable() {
        return with(options.styled(style -> style.asLongtable()));
    }

    public String latex() {
        return view.latex(options);
    }

    public void save(Path file) {
        AtomicFiles.write(file, latex());
    }

    public void save(String file) {
        save(FileNames.path(file));
    }

    @Override
    public String toString() {
        return latex();
    }
}
