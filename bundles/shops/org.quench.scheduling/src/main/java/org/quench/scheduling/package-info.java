/** Shops and plants that are built in code, and their schedules. Begin with {@link ShopModel}. */
@Export
@Version("0.1.0")
@NullMarked
package org.quench.scheduling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
