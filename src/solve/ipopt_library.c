#include "config.h"

#include "src/solve/ipopt_library.h"

#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>

/* What a library prints as it loads must not end up in a report or a certificate. */
static void *open_onto_stderr(void)
{
    fflush(stdout);
    const int output = dup(STDOUT_FILENO);
    if (output >= 0)
        dup2(STDERR_FILENO, STDOUT_FILENO);
    void *handle = dlopen(SL_IPOPT_FOLDER "/" SL_IPOPT_LIBRARY, RTLD_NOW | RTLD_GLOBAL);
    if (handle == NULL)
        handle = dlopen(SL_IPOPT_LIBRARY, RTLD_NOW | RTLD_GLOBAL);
    fflush(stdout);
    if (output >= 0) {
        dup2(output, STDOUT_FILENO);
        close(output);
    }
    return handle;
}

static bool find_functions(ipopt_library *library, void *handle)
{
    *library = (ipopt_library){
        dlsym(handle, "CreateIpoptProblem"), dlsym(handle, "FreeIpoptProblem"),
        dlsym(handle, "AddIpoptNumOption"),  dlsym(handle, "AddIpoptIntOption"),
        dlsym(handle, "AddIpoptStrOption"),  dlsym(handle, "SetIntermediateCallback"),
        dlsym(handle, "IpoptSolve")};
    return library->create != NULL && library->release != NULL && library->set_number != NULL &&
           library->set_integer != NULL && library->set_string != NULL &&
           library->set_callback != NULL && library->solve != NULL;
}

const ipopt_library *ipopt_load(sl_error *error)
{
    static ipopt_library library;
    static bool is_loaded;
    if (!is_loaded) {
        void *handle = open_onto_stderr();
        is_loaded = handle != NULL && find_functions(&library, handle);
    }
    if (is_loaded)
        return &library;
    const char *cause = dlerror();
    sl_error_set(error, 0, "cannot load Ipopt (%.250s); use --method direct",
                 cause != NULL ? cause : "a function is missing");
    return NULL;
}
