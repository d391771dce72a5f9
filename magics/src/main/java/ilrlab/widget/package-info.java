/** Controls, and the values that follow them. Nothing here knows how a front end draws them. */
package ilrlab.widget;
