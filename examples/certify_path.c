/* Certifies a path with libshoreline. Build it with
 *     cc certify_path.c $(pkg-config --cflags --libs shoreline) */
#include <shoreline.h>
#include <stdio.h>
#include <string.h>

static const char certificate[] = "shoreline-certificate 1\n"
                                  "kind polyline\n"
                                  "arc 2*pi\n"
                                  "claim worst <= 8\n"
                                  "points 5\n"
                                  "1 0\n"
                                  "1 1\n"
                                  "-1 1\n"
                                  "-1 -1\n"
                                  "1 -1\n"
                                  "end\n";

int main(void)
{
    shoreline_result *result = shoreline_certify(certificate, strlen(certificate), 10);
    const shoreline_status status = shoreline_result_status(result);
    if (status == SHORELINE_PROVED)
        printf("average cost in [%s, %s]\n", shoreline_result_lower(result, "average"),
               shoreline_result_upper(result, "average"));
    else
        fprintf(stderr, "not proved. %s\n", shoreline_result_error(result));
    shoreline_result_free(result);
    return (int)status;
}
